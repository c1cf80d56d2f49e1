import { useState } from 'react';
import { useQuantity } from './use-quantity';

export function Cart() {
  const [names, setNames] = useState(['Mug', 'Bowl']);

  return (
    <div className="card">
      {names.map((name) => (
        <Line key={name} name={name} />
      ))}
      <button onClick={() => setNames(names.slice(1))}>
        Remove the first
      </button>
    </div>
  );
}

function Line({ name }: { name: string }) {
  const { count, add } = useQuantity(5);
  return (
    <button onClick={add}>
      {name}: {count}
    </button>
  );
}
