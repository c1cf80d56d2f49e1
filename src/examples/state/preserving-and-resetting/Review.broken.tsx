import { useState } from 'react';
import { Draft } from './Draft';

export function Review() {
  const [isFramed, setIsFramed] = useState(false);

  return (
    <>
      {isFramed ? (
        <section className="card">
          <Draft label="Your review" />
        </section>
      ) : (
        <div>
          <Draft label="Your review" />
        </div>
      )}
      <button onClick={() => setIsFramed(!isFramed)}>
        {isFramed ? 'Remove frame' : 'Add frame'}
      </button>
    </>
  );
}
