import { query } from '@/lib/db';

// Static: it is rendered at build time, and when revalidated.
export default function PostsPage() {
  const posts = query<{ id: number; title: string }>(
    'SELECT id, title FROM posts',
  );
  return (
    <>
      <h1>All posts</h1>
      <ul>
        {posts.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
    </>
  );
}
