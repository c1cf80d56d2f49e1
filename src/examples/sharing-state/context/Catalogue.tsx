import { memo, useContext, useState } from 'react';
import { CurrencyContext, type Currency } from './currency';
import { CurrencyPicker } from './CurrencyPicker';
import { Price } from './Price';

export function Catalogue() {
  const [currency, setCurrency] = useState<Currency>('USD');

  return (
    <CurrencyContext value={currency}>
      <CurrencyPicker value={currency} onChange={setCurrency} />
      <Product />
      <SmallPrint />
    </CurrencyContext>
  );
}

// Memoised, and does not read the context.
const Product = memo(function Product() {
  return (
    <div className="card">
      <h3>Teapot</h3>
      <Price dollars={20} />
    </div>
  );
});

// Memoised, and reads it.
const SmallPrint = memo(function SmallPrint() {
  const currency = useContext(CurrencyContext);
  return <p className="muted">You will pay in {currency}.</p>;
});
