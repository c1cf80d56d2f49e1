import { useEffect, useState } from 'react';

export function Draft() {
  const [status, setStatus] = useState('Not saved');

  useEffect(() => {
    if (status !== 'Saving…') return;
    const timer = setTimeout(() => setStatus('Saved'), 600);
    return () => clearTimeout(timer);
  }, [status]);

  return (
    <div className="row">
      <button onClick={() => setStatus('Saving…')}>Save</button>
      <p>{status}</p>
    </div>
  );
}
