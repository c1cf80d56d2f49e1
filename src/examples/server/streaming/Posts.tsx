import { get, type Post } from './api';

export async function Posts() {
  const posts = await get<Post[]>('/posts?authorId=1');
  return (
    <ul>
      {posts.map((post) => (
        <li key={post.id}>{post.title}</li>
      ))}
    </ul>
  );
}
