import { useState } from 'react';

export function Draft({ label }: { label: string }) {
  const [text, setText] = useState('');

  return (
    <label>
      {label}
      <input
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </label>
  );
}
