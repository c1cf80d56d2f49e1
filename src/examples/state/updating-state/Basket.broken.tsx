import { useState } from 'react';

export function Basket() {
  const [mugs, setMugs] = useState(1);

  function addMug() {
    setMugs(mugs + 1);
    console.log('Saving quantity', mugs);
  }

  return (
    <div className="card">
      <p>Mugs: {mugs}</p>
      <button onClick={addMug}>Add a mug</button>
    </div>
  );
}
