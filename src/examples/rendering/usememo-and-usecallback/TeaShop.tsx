import { useMemo, useState } from 'react';
import { sortTeas } from './teas';

export function TeaShop() {
  const [isByPrice, setIsByPrice] = useState(false);
  const [hasPrices, setHasPrices] = useState(false);

  const by = isByPrice ? 'price' : 'name';
  const teas = useMemo(() => sortTeas({ by }), [by]);

  return (
    <div className="card">
      <div className="row">
        <button
          aria-pressed={hasPrices}
          onClick={() => setHasPrices(!hasPrices)}
        >
          Show prices
        </button>
        <button
          aria-pressed={isByPrice}
          onClick={() => setIsByPrice(!isByPrice)}
        >
          Cheapest first
        </button>
      </div>
      <ul>
        {teas.map(({ name, price }) => (
          <li key={name}>
            {name} {hasPrices && `$${price}`}
          </li>
        ))}
      </ul>
    </div>
  );
}
