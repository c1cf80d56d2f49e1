import { GoalButtons } from './GoalButtons';
import { ScoreProvider, useScore } from './score-store';

export function Scoreboard() {
  return (
    <ScoreProvider>
      <HomeGoals />
      <AwayGoals />
      <Leader />
      <GoalButtons />
    </ScoreProvider>
  );
}

function HomeGoals() {
  const goals = useScore((score) => score.home);
  return <p>Home: {goals}</p>;
}

function AwayGoals() {
  const goals = useScore((score) => score.away);
  return <p>Away: {goals}</p>;
}

function Leader() {
  const verdict = useScore(({ home, away }) => {
    if (home === away) return 'Level';
    return home > away ? 'Home leads' : 'Away leads';
  });
  return <span className="badge">{verdict}</span>;
}
