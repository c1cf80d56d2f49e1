import { useState } from 'react';
import { Draft } from './Draft';

export function Reply() {
  const [isPrivate, setIsPrivate] = useState(false);

  return (
    <div className="card">
      {isPrivate ? (
        <Draft label="Private note" />
      ) : (
        <Draft label="Public reply" />
      )}
      <button onClick={() => setIsPrivate(!isPrivate)}>
        {isPrivate ? 'Make public' : 'Make private'}
      </button>
    </div>
  );
}
