import { useState } from 'react';
import { useQuantity } from './use-quantity';

export function Cart() {
  const [names, setNames] = useState(['Mug', 'Bowl']);

  return (
    <div className="card">
      {names.map((name) => {
        // eslint-disable-next-line react-hooks/rules-of-hooks -- the bug
        const { count, add } = useQuantity(5);
        return (
          <button key={name} onClick={add}>
            {name}: {count}
          </button>
        );
      })}
      <button onClick={() => setNames(names.slice(1))}>
        Remove the first
      </button>
    </div>
  );
}
