import { useState } from 'react';

export function Volume({ step }: { step: number }) {
  const [volume, setVolume] = useState(20);

  function turnUp() {
    setVolume((...received) => {
      console.log('The updater received', received);
      // The prop is in scope, so nothing has to pass it in.
      return Math.min(received[0] + step, 100);
    });
  }

  return (
    <div className="card">
      <p>Volume: {volume}</p>
      <button onClick={turnUp}>Louder</button>
    </div>
  );
}
