import { Suspense } from 'react';
import { get, type User } from './api';

async function Name() {
  const user = await get<User>('/users/1');
  return (
    <>
      <title>{user.name}</title>
      <h3>{user.name}</h3>
    </>
  );
}

export function About() {
  return (
    <div>
      <Suspense
        fallback={<p className="skeleton">Loading profile…</p>}
      >
        <Name />
      </Suspense>
    </div>
  );
}
