import { useState } from 'react';
import './vote.css';

export function Vote() {
  const [hasVoted, setHasVoted] = useState(false);

  return (
    <button
      className="vote"
      disabled={hasVoted}
      onClick={() => setHasVoted(true)}
    >
      {hasVoted ? 'Voted' : 'Vote'}
    </button>
  );
}
