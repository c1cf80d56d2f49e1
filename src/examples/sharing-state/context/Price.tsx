import { useContext } from 'react';
import { CurrencyContext } from './currency';

const PER_DOLLAR = { USD: 1, EUR: 0.9, GBP: 0.8 };

export function Price({ dollars }: { dollars: number }) {
  const currency = useContext(CurrencyContext);
  const amount = dollars * PER_DOLLAR[currency];

  return (
    <strong>
      {amount.toLocaleString('en', { style: 'currency', currency })}
    </strong>
  );
}
