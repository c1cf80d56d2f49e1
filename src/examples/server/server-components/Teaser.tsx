import { get, type Post } from './api';
import { LikeButton } from './LikeButton';

export async function Teaser() {
  const post = await get<Post>('/posts/1');
  return (
    <div className="stack">
      <h3>{post.title}</h3>
      <LikeButton initial={post.likes} />
    </div>
  );
}
