import { useEffect, useState } from 'react';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

type Result = { user?: User; error?: unknown };

export function Person({ id }: { id: number }) {
  const [{ user, error }, setResult] = useState<Result>({});
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let isCurrent = true;
    getJson<User>(`/api/users/${id}`)
      .then((user) => ({ user }))
      .catch((error) => ({ error }))
      .then((result) => isCurrent && setResult(result));
    return () => {
      isCurrent = false;
      setResult({});
    };
  }, [id, attempt]);

  const retry = () => setAttempt(attempt + 1);
  if (error) return <Failure error={error} onRetry={retry} />;
  if (!user) return <p className="skeleton">Loading…</p>;
  return <UserCard user={user} />;
}
