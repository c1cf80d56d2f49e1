import { useState } from 'react';
import { ClearButton, Hint, Recipient } from './parts';

export function Message() {
  const [text, setText] = useState('');

  return (
    <div className="card">
      <Recipient person={{ name: 'Maya' }} />
      <label>
        Message
        <input
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <Hint>
        <em>Keep it short.</em>
      </Hint>
      <ClearButton onClear={() => setText('')} />
    </div>
  );
}
