import { Suspense } from 'react';
import { get, type Comment } from './api';
import { Comments } from './Comments';

export function Discussion() {
  // Started here, and not awaited.
  const comments = get<Comment[]>('/posts/1/comments');

  return (
    <div className="stack">
      <h3>Discussion</h3>
      <Suspense
        fallback={<p className="skeleton">Loading comments…</p>}
      >
        <Comments promise={comments} />
      </Suspense>
    </div>
  );
}
