import { useEffect, useState } from 'react';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';

export function Team() {
  const [users, setUsers] = useState<User[]>();
  const [error, setError] = useState<unknown>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const controller = new AbortController();
    getJson<User[]>('/api/users', controller.signal)
      .then(setUsers)
      .catch((cause) => {
        if (!controller.signal.aborted) setError(cause);
      });
    return () => controller.abort();
  }, [attempt]);

  function retry() {
    setError(undefined);
    setAttempt(attempt + 1);
  }

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!users) return <p className="skeleton">Loading…</p>;
  if (users.length === 0) return <p>Nobody has joined yet.</p>;
  return (
    <ul>
      {users.map((user) => (
        <li key={user.id}>{user.name}</li>
      ))}
    </ul>
  );
}
