import { cache } from 'react';
import { get, type Post, type User } from './api';

const getPosts = cache((id: number) =>
  get<Post[]>(`/posts?authorId=${id}`),
);

async function PostCount({ id }: { id: number }) {
  const posts = await getPosts(id);
  return <p>{posts.length} posts</p>;
}

export async function Author() {
  const user = await get<User>('/users/1');

  return (
    <>
      <h3>{user.name}</h3>
      <PostCount id={1} />
    </>
  );
}
