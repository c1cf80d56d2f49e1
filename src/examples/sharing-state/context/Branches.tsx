import { useState } from 'react';
import { CurrencyContext, type Currency } from './currency';
import { CurrencyPicker } from './CurrencyPicker';
import { Price } from './Price';

export function Branches() {
  const [currency, setCurrency] = useState<Currency>('USD');

  return (
    <CurrencyContext value={currency}>
      <CurrencyPicker value={currency} onChange={setCurrency} />
      <p>
        Online: <Price dollars={20} />
      </p>
      <CurrencyContext value="GBP">
        <p className="card">
          In our London shop: <Price dollars={20} />
        </p>
      </CurrencyContext>
      <p>
        Delivery: <Price dollars={5} />
      </p>
    </CurrencyContext>
  );
}
