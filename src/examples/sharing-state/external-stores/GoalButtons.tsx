import { useScoreStore, type Team } from './score-store';

export function GoalButtons() {
  const store = useScoreStore();

  function addGoal(team: Team) {
    store.set((score) => ({ ...score, [team]: score[team] + 1 }));
  }

  return (
    <div className="row">
      <button onClick={() => addGoal('home')}>Home goal</button>
      <button onClick={() => addGoal('away')}>Away goal</button>
    </div>
  );
}
