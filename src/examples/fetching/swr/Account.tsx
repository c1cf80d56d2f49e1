import useSWR from 'swr';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

function useMe() {
  return useSWR('/api/users/1', getJson<User>);
}

function Badge() {
  const { data } = useMe();
  return data && <p className="badge">Signed in: {data.name}</p>;
}

function Details() {
  const { data, error, mutate } = useMe();

  // Data first: a failed refresh need not hide what we have.
  if (data) return <UserCard user={data} />;
  if (error) return <Failure error={error} onRetry={mutate} />;
  return <p className="skeleton">Loading…</p>;
}

export function Account() {
  return (
    <>
      <Badge />
      <Details />
    </>
  );
}
