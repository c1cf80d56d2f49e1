import { useQuery } from '@tanstack/react-query';
import { ErrorBoundary } from 'react-error-boundary';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

function Profile() {
  const { data } = useQuery({
    queryKey: ['user', 2],
    queryFn: () => getJson<User>('/api/users/2'),
    retry: false,
  });
  if (!data) return <p className="skeleton">Loading…</p>;
  return <UserCard user={data} />;
}

export function Guarded() {
  return (
    <ErrorBoundary
      fallbackRender={({ error, resetErrorBoundary }) => (
        <Failure error={error} onRetry={resetErrorBoundary} />
      )}
    >
      <Profile />
    </ErrorBoundary>
  );
}
