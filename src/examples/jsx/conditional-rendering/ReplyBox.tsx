import { useState } from 'react';

export function ReplyBox() {
  const [draft, setDraft] = useState('');

  return (
    <label>
      Your reply
      <input
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
    </label>
  );
}
