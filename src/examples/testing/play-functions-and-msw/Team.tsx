import { useEffect, useState } from 'react';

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
  const [error, setError] = useState<Error>();

  useEffect(() => {
    const controller = new AbortController();
    fetchUsers(controller.signal).then(setUsers, (reason) => {
      if (!controller.signal.aborted) setError(reason);
    });
    return () => controller.abort();
  }, []);

  if (error) return <p role="alert">{error.message}</p>;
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

export function Team() {
  const [attempt, setAttempt] = useState(0);

  return (
    <div className="card">
      <h3>Team</h3>
      <Members key={attempt} />
      <button onClick={() => setAttempt(attempt + 1)}>
        Reload
      </button>
    </div>
  );
}
