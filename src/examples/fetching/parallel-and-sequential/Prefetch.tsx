import { useState } from 'react';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';
import { useLoad } from '../shared/use-load';
import { UserCard } from '../shared/UserCard';

let request: Promise<User> | undefined;

// Every caller shares one request, so none of them aborts it.
function loadAuthor(): Promise<User> {
  if (!request) {
    request = getJson<User>('/api/users/3');
    // Forget a failure, so that the next call tries again.
    request.catch(() => (request = undefined));
  }
  return request;
}

function Author() {
  const { data, error, retry } = useLoad(loadAuthor);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return <UserCard user={data} />;
}

export function Prefetch() {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <>
      <button
        onPointerEnter={loadAuthor}
        onFocus={loadAuthor}
        onClick={() => setIsOpen(!isOpen)}
      >
        About the author
      </button>
      {isOpen && <Author />}
    </>
  );
}
