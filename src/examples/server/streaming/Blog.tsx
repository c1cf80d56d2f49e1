import { Suspense } from 'react';
import { Posts } from './Posts';

export function Blog() {
  return (
    <>
      <h3>Latest posts</h3>
      <Suspense
        fallback={<p className="skeleton">Loading posts…</p>}
      >
        <Posts />
      </Suspense>
    </>
  );
}
