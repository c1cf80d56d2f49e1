import { Suspense } from 'react';
import { Posts } from './Posts';
import { Profile } from './Profile';

export function Author() {
  return (
    <>
      <h3>Author</h3>
      <Suspense
        fallback={<p className="skeleton">Loading profile…</p>}
      >
        <Profile />
      </Suspense>
      <Suspense
        fallback={<p className="skeleton">Loading posts…</p>}
      >
        <Posts />
      </Suspense>
    </>
  );
}
