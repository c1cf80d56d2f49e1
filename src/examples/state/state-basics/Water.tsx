import { useState } from 'react';

export function Water({ goal }: { goal: number }) {
  const [glasses, setGlasses] = useState(0);

  return (
    <div className="card">
      <h3>Water today</h3>
      <p>
        {glasses} of {goal} glasses
      </p>
      <button onClick={() => setGlasses(glasses + 1)}>
        Drink one
      </button>
    </div>
  );
}
