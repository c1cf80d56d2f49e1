import { useState } from 'react';
import { Result } from './Result';
import { withSpoiler } from './with-spoiler';

export function Final() {
  const [cheers, setCheers] = useState(0);
  const HiddenResult = withSpoiler(Result);

  return (
    <div className="card">
      {/* eslint-disable-next-line react-hooks/static-components -- the bug on show */}
      <HiddenResult winner="United" score="3-1" />
      <button onClick={() => setCheers(cheers + 1)}>
        Cheer ({cheers})
      </button>
    </div>
  );
}
