import { get, type Post, type User } from './api';

async function Name({ id }: { id: number }) {
  const user = await get<User>(`/users/${id}`);
  return <h3>{user.name}</h3>;
}

async function PostCount({ id }: { id: number }) {
  const posts = await get<Post[]>(`/posts?authorId=${id}`);
  return <p>{posts.length} posts</p>;
}

// It awaits nothing itself, so neither child has to wait.
export function Siblings() {
  return (
    <>
      <Name id={1} />
      <PostCount id={1} />
    </>
  );
}
