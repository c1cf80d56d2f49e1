import { useQuery } from '@tanstack/react-query';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

export function Profile({ id }: { id: number }) {
  const { data, error, refetch } = useQuery({
    queryKey: ['user', id],
    // Using the signal lets an unwanted request be aborted.
    queryFn: ({ signal }) =>
      getJson<User>(`/api/users/${id}`, signal),
  });

  if (data) return <UserCard user={data} />;
  if (error) return <Failure error={error} onRetry={refetch} />;
  return <p className="skeleton">Loading…</p>;
}
