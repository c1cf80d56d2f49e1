import { useCallback, useState } from 'react';
import { ClearButton, Hint, Recipient } from './parts';

const person = { name: 'Maya' };
const hint = <em>Keep it short.</em>;

export function Message() {
  const [text, setText] = useState('');
  const clear = useCallback(() => setText(''), []);

  return (
    <div className="card">
      <Recipient person={person} />
      <label>
        Message
        <input
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <Hint>{hint}</Hint>
      <ClearButton onClear={clear} />
    </div>
  );
}
