import { useState } from 'react';

export function Basket() {
  const [loaves, setLoaves] = useState(0);

  return (
    <div className="stack">
      <h3>Sourdough</h3>
      <p>In your basket: {loaves}</p>
      <button onClick={() => setLoaves(loaves + 1)}>
        Add a loaf
      </button>
    </div>
  );
}
