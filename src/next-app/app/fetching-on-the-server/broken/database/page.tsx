import { connection } from 'next/server';
import type { Post } from '@/app/fetching-on-the-server/posts';

export default async function PostsPage() {
  await connection();
  const response = await fetch('/fetching-on-the-server/api/posts');
  const posts: Post[] = await response.json();
  return (
    <ul>
      {posts.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}
