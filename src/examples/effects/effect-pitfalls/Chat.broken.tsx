import { useEffect, useState } from 'react';
import { connect } from './connect';

export function Chat({ room }: { room: string }) {
  const [draft, setDraft] = useState('');

  // eslint-disable-next-line react-hooks/exhaustive-deps -- the bug
  const options = { room };

  useEffect(() => {
    return connect(options);
  }, [options]);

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
