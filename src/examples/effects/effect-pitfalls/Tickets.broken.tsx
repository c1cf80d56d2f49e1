import { useEffect, useState } from 'react';

export function Tickets({ price }: { price: number }) {
  const [count, setCount] = useState(1);
  const [total, setTotal] = useState(price);

  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the bug
    setTotal(count * price);
  }, [count, price]);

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
