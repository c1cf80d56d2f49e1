import {
  useQueryErrorResetBoundary,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

function Profile() {
  const { data } = useSuspenseQuery({
    queryKey: ['user', 2],
    queryFn: () => getJson<User>('/api/users/2'),
    retry: false,
  });
  return <UserCard user={data} />;
}

export function Guarded() {
  const { reset } = useQueryErrorResetBoundary();

  return (
    <ErrorBoundary
      onReset={reset}
      fallbackRender={({ error, resetErrorBoundary }) => (
        <Failure error={error} onRetry={resetErrorBoundary} />
      )}
    >
      <Suspense fallback={<p className="skeleton">Loading…</p>}>
        <Profile />
      </Suspense>
    </ErrorBoundary>
  );
}
