import { useState } from 'react';

export function Terms() {
  const [hasAgreed, setHasAgreed] = useState(false);

  return (
    <div className="card">
      <label>
        <input
          type="checkbox"
          required
          checked={hasAgreed}
          onChange={(event) => setHasAgreed(event.target.checked)}
        />
        I agree to the terms
      </label>
      <button disabled={!hasAgreed}>Pay</button>
    </div>
  );
}
