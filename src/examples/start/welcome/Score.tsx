import { useState } from 'react';

export function Score() {
  const [score, setScore] = useState(0);

  function addThree() {
    setScore(score + 1);
    setScore(score + 1);
    setScore(score + 1);
  }

  return (
    <div className="card">
      <h3>Score: {score}</h3>
      <button onClick={addThree}>Add three</button>
    </div>
  );
}
