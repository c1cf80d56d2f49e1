import { HttpError } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { useFetch } from '../shared/use-fetch';
import { UserCard } from '../shared/UserCard';

export function Profile({ id }: { id: number }) {
  const { data, error, retry } = useFetch<User>(`/api/users/${id}`);

  if (error instanceof HttpError && error.status === 404) {
    return <p className="card">Nobody has the id {id}.</p>;
  }
  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return <UserCard user={data} />;
}
