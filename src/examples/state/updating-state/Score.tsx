import { useState } from 'react';

export function Score() {
  const [points, setPoints] = useState(0);

  function addPoint() {
    setPoints((current) => current + 1);
  }

  function addThree() {
    addPoint();
    addPoint();
    addPoint();
  }

  return (
    <div className="card">
      <p>Points: {points}</p>
      <div className="row">
        <button onClick={addPoint}>Add 1</button>
        <button onClick={addThree}>Add 3</button>
      </div>
    </div>
  );
}
