import { useState } from 'react';
import { GoalButtons } from './GoalButtons';
import { ScoreProvider, useScore } from './score-store';

export function Stats() {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <ScoreProvider>
      <GoalButtons />
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide stats' : 'Show stats'}
      </button>
      {isOpen && <Summary />}
    </ScoreProvider>
  );
}

function Summary() {
  const total = useScore(({ home, away }) => home + away);
  const gap = useScore(({ home, away }) => Math.abs(home - away));

  return (
    <p>
      Goals: {total}. Gap: {gap}.
    </p>
  );
}
