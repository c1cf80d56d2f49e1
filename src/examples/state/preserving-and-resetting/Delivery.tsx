import { useState } from 'react';
import { Draft } from './Draft';

export function Delivery() {
  const [hasTip, setHasTip] = useState(false);
  const [isWork, setIsWork] = useState(false);

  // The card always has four children. Some of them are false.
  return (
    <div className="card">
      {hasTip && <p className="muted">Include the floor.</p>}
      {!isWork && <Draft label="Home address" />}
      {isWork && <Draft label="Work address" />}
      <div className="row">
        <button onClick={() => setHasTip(!hasTip)}>
          {hasTip ? 'Hide tip' : 'Show tip'}
        </button>
        <button onClick={() => setIsWork(!isWork)}>
          {isWork ? 'Send home' : 'Send to work'}
        </button>
      </div>
    </div>
  );
}
