import { useState } from 'react';

export function Match() {
  const [round, setRound] = useState(1);
  const [player, setPlayer] = useState('Maya');
  const [prize, setPrize] = useState(10);

  function nextRound() {
    setRound((current) => current + 1);
    setPlayer((current) => (current === 'Maya' ? 'Tom' : 'Maya'));
    setPrize((current) => current + 10);
    console.log('All three setters called');
  }

  return (
    <div className="card">
      <p>
        Round {round}: {player} plays for {prize} points
      </p>
      <div className="row">
        <button onClick={nextRound}>Next round</button>
        <button onClick={() => setTimeout(nextRound, 1000)}>
          Next in a second
        </button>
      </div>
    </div>
  );
}
