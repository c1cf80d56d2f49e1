import { startTransition, useOptimistic, useState } from 'react';
import { post } from '../actions/api';

export function Likes() {
  const [saved, setSaved] = useState(12);
  const [shown, setShown] = useOptimistic(saved);
  const [error, setError] = useState<string>();

  async function like() {
    setError(undefined);
    setShown((count) => count + 1);
    const failure = await post('/api/posts/1/likes');
    if (failure) return setError(failure);
    startTransition(() => setSaved((count) => count + 1));
  }

  return (
    <div className="card">
      <h3>A starter in five days</h3>
      <div className="row">
        <button onClick={like}>Like</button>
        <strong role="status">{shown} likes</strong>
        <span className="muted">{saved} saved</span>
      </div>
      {error && <p role="alert">Like not saved. {error}</p>}
    </div>
  );
}
