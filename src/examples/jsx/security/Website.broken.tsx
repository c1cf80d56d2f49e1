import { useState } from 'react';
import { logInstead } from './log-instead';

export function Website({ initial }: { initial: string }) {
  const [text, setText] = useState(initial);
  const href = text;

  return (
    <div className="card">
      <label>
        Your website
        <input
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <a href={href} onClick={logInstead}>
        Visit
      </a>
    </div>
  );
}
