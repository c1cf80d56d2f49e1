import { useState } from 'react';

function Total({ loaves }: { loaves: number }) {
  const total = loaves * 4;
  return <p>Total: €{total}</p>;
}

export function Order() {
  const [loaves, setLoaves] = useState(1);

  return (
    <div className="card">
      <p>Loaves: {loaves}</p>
      <Total loaves={loaves} />
      <button onClick={() => setLoaves(loaves + 1)}>
        Add a loaf
      </button>
    </div>
  );
}
