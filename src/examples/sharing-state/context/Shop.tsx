import { useState } from 'react';
import { CurrencyContext, type Currency } from './currency';
import { CurrencyPicker } from './CurrencyPicker';
import { Price } from './Price';

export function Shop() {
  const [currency, setCurrency] = useState<Currency>('EUR');

  return (
    <>
      <CurrencyPicker value={currency} onChange={setCurrency} />
      <CurrencyContext value={currency}>
        <Teapot place="Inside the provider" />
      </CurrencyContext>
      <Teapot place="Outside it" />
    </>
  );
}

function Teapot({ place }: { place: string }) {
  return (
    <p className="card">
      {place}: <Price dollars={20} />
    </p>
  );
}
