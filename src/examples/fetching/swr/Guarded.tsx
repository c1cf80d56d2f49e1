import { Suspense } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import useSWR, { mutate } from 'swr';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { UserCard } from '../shared/UserCard';

const KEY = '/api/users/2';

function Profile() {
  const { data } = useSWR(KEY, getJson<User>, { suspense: true });
  return <UserCard user={data} />;
}

export function Guarded() {
  return (
    <ErrorBoundary
      // Clears the cached error, which would be thrown again.
      onReset={() => mutate(KEY, undefined, { revalidate: false })}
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
