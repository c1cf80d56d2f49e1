import { useState } from 'react';
import { createSeats } from './create-seats';

export function Seats() {
  const [free, setFree] = useState(createSeats());

  return (
    <div className="card">
      <p>Next free seat: {free[0] ?? 'none'}</p>
      <button onClick={() => setFree(free.slice(1))}>
        Book it
      </button>
    </div>
  );
}
