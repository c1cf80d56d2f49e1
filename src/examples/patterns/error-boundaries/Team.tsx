import { useEffect, useState } from 'react';
import {
  ErrorBoundary,
  useErrorBoundary,
} from 'react-error-boundary';
import { ErrorFallback } from './ErrorFallback';

interface User {
  id: number;
  name: string;
}

async function fetchUsers(signal: AbortSignal): Promise<User[]> {
  const response = await fetch('/api/users', { signal });
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
  return response.json();
}

function Members() {
  const [users, setUsers] = useState<User[]>();
  const { showBoundary } = useErrorBoundary();

  useEffect(() => {
    const controller = new AbortController();
    fetchUsers(controller.signal).then(setUsers, (error) => {
      if (!controller.signal.aborted) showBoundary(error);
    });
    return () => controller.abort();
  }, [showBoundary]);

  if (!users) return <p className="skeleton">Loading the team…</p>;
  if (users.length === 0) return <p>Nobody has joined yet.</p>;
  return (
    <ul>
      {users.map((user) => (
        <li key={user.id}>{user.name}</li>
      ))}
    </ul>
  );
}

export function Team() {
  return (
    <ErrorBoundary FallbackComponent={ErrorFallback}>
      <Members />
    </ErrorBoundary>
  );
}
