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
  const { total, gap } = useScore(({ home, away }) => ({
    total: home + away,
    gap: Math.abs(home - away),
  }));

  return (
    <p>
      Goals: {total}. Gap: {gap}.
    </p>
  );
}
