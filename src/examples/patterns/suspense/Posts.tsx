import { use } from 'react';
import { load, type Post } from './api';

export function Posts({ authorId }: { authorId: number }) {
  const url = `/api/posts?authorId=${authorId}`;
  const posts = use(load<Post[]>(url));
  if (posts.length === 0) return <p>No posts yet.</p>;

  return (
    <ul>
      {posts.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}
