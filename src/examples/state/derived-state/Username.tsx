import { useState } from 'react';
import { findProblem } from './find-problem';

export function Username() {
  const [text, setText] = useState('');
  const name = text.trim().toLowerCase();
  const problem = findProblem(name);

  return (
    <div className="card">
      <label>
        Username
        <input
          value={text}
          aria-invalid={text !== '' && problem !== undefined}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <p className="muted" role="status">
        {problem ?? `You will appear as @${name}.`}
      </p>
    </div>
  );
}
