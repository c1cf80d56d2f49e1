import { GoalButtons } from './GoalButtons';
import { ScoreProvider, useScore } from './score-store';

export function Match({ title }: { title: string }) {
  return (
    <ScoreProvider>
      <div className="card" role="group" aria-label={title}>
        <h3>{title}</h3>
        <Result />
        <GoalButtons />
      </div>
    </ScoreProvider>
  );
}

function Result() {
  const { home, away } = useScore((score) => score);
  return (
    <p>
      Home {home}, away {away}
    </p>
  );
}
