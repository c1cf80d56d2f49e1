import { useState } from 'react';
import { Result } from './Result';
import { withSpoiler } from './with-spoiler';

const HiddenResult = withSpoiler(Result);

export function Final() {
  const [cheers, setCheers] = useState(0);

  return (
    <div className="card">
      <HiddenResult winner="United" score="3-1" />
      <button onClick={() => setCheers(cheers + 1)}>
        Cheer ({cheers})
      </button>
    </div>
  );
}
