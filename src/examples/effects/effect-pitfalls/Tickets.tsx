import { useState } from 'react';

export function Tickets({ price }: { price: number }) {
  const [count, setCount] = useState(1);
  const total = count * price;

  return (
    <div className="card">
      <p>Tickets: {count}</p>
      <h3>Total: ${total}</h3>
      <button onClick={() => setCount(count + 1)}>
        Add a ticket
      </button>
    </div>
  );
}
