import {
  ScoreProvider,
  useScore,
  useScoreStore,
} from './score-store';

export function Penalty() {
  return (
    <ScoreProvider>
      <Result />
      <ShootButton />
    </ScoreProvider>
  );
}

function ShootButton() {
  const store = useScoreStore();

  function shoot() {
    store.set((score) => {
      score.home += 1;
      return score;
    });
    console.log('The store holds', store.get());
  }

  return <button onClick={shoot}>Score a penalty</button>;
}

function Result() {
  const { home, away } = useScore((score) => score);
  return (
    <p>
      Home {home}, away {away}
    </p>
  );
}
