import { Suspense, use } from 'react';
import { fetchJson, type User } from './api';
import { Skeleton } from './Skeleton';

function Greeting({ id }: { id: number }) {
  const user = use(fetchJson<User>(`/api/users/${id}`));
  return <h3 className="card">Hello, {user.name}</h3>;
}

export function Home({ id }: { id: number }) {
  return (
    <Suspense fallback={<Skeleton of="profile" />}>
      <Greeting id={id} />
    </Suspense>
  );
}
