import { ErrorBoundary } from 'react-error-boundary';
import useSWR from 'swr';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

const KEY = '/api/users/2';

function Profile() {
  const { data } = useSWR(KEY, getJson<User>);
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
