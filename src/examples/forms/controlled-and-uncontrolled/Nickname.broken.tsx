import { useState } from 'react';

export function Nickname({ saved }: { saved?: string }) {
  const [nickname, setNickname] = useState(saved);

  return (
    <label>
      Nickname
      <input
        value={nickname}
        onChange={(event) => setNickname(event.target.value)}
      />
    </label>
  );
}
