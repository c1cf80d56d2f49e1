import { Suspense } from 'react';
import { get, type Post } from './api';

async function Article({ id }: { id: number }) {
  const post = await get<Post>(`/posts/${id}`);
  return <p className="card">{post.title}</p>;
}

export function PostPage() {
  return (
    <div className="stack">
      <h3>Post of the day</h3>
      <Suspense
        fallback={<p className="skeleton">Loading post…</p>}
      >
        <Article id={1} />
      </Suspense>
    </div>
  );
}
