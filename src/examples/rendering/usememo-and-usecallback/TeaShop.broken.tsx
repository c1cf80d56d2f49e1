import { useMemo, useState } from 'react';
import { sortTeas } from './teas';

export function TeaShop() {
  const [isByPrice, setIsByPrice] = useState(false);
  const [hasPrices, setHasPrices] = useState(false);

  const by = isByPrice ? 'price' : 'name';
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the bug
  const options = { by } as const;
  const teas = useMemo(() => sortTeas(options), [options]);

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
