import { useState } from 'react';
import { Draft } from './Draft';

export function Review() {
  const [isFramed, setIsFramed] = useState(false);

  return (
    <>
      <section className={isFramed ? 'card' : undefined}>
        <Draft label="Your review" />
      </section>
      <button onClick={() => setIsFramed(!isFramed)}>
        {isFramed ? 'Remove frame' : 'Add frame'}
      </button>
    </>
  );
}
