import { useState } from 'react';

export function Order() {
  const [cups, setCups] = useState(1);

  function addCup() {
    setCups(cups + 1);
    console.log('Render requested');
  }

  return (
    <div className="card">
      <h3>Flat white</h3>
      <label>
        Name on the cup
        <input />
      </label>
      <Total cups={cups} />
      <button onClick={addCup}>Add a cup</button>
    </div>
  );
}

function Total({ cups }: { cups: number }) {
  return <p>Total: ${cups * 4}</p>;
}
