import { useState } from 'react';
import { logInstead } from './log-instead';
import { toWebUrl } from './to-web-url';

export function Website({ initial }: { initial: string }) {
  const [text, setText] = useState(initial);
  const href = toWebUrl(text);

  return (
    <div className="card">
      <label>
        Your website
        <input
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {href ? (
        <a href={href} onClick={logInstead}>
          Visit
        </a>
      ) : (
        <p role="alert">
          Enter a full address, starting with https:// or http://
        </p>
      )}
    </div>
  );
}
