import { useState } from 'react';

export function Review() {
  const [stars, setStars] = useState(0);

  return (
    <div className="card">
      <label>
        Your review
        <input />
      </label>
      <button onClick={() => setStars((stars + 1) % 6)}>
        Stars: {stars}
      </button>
    </div>
  );
}
