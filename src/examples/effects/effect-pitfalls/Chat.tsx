import { useEffect, useState } from 'react';
import { connect } from './connect';

export function Chat({ room }: { room: string }) {
  const [draft, setDraft] = useState('');

  useEffect(() => {
    const options = { room };
    return connect(options);
  }, [room]);

  return (
    <label>
      Message to #{room}
      <input
        value={draft}
        onChange={(event) => setDraft(event.target.value)}
      />
    </label>
  );
}
