import { useState } from 'react';

export function Shop() {
  return (
    <div className="card">
      <Title />
      <Basket />
    </div>
  );
}

function Title() {
  return <h3>Corner Bakery</h3>;
}

function Basket() {
  const [loaves, setLoaves] = useState(1);

  return (
    <>
      <Total loaves={loaves} />
      <DeliveryNote />
      <button onClick={() => setLoaves(loaves + 1)}>
        Add a loaf
      </button>
    </>
  );
}

function Total({ loaves }: { loaves: number }) {
  return <p>Total: ${loaves * 5}</p>;
}

function DeliveryNote() {
  return <p className="muted">We deliver before nine.</p>;
}
