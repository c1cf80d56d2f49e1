import { connection } from 'next/server';
import { getPosts } from '@/app/fetching-on-the-server/posts';

export default async function PostsPage() {
  await connection();
  const posts = getPosts();
  return (
    <ul>
      {posts.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}
