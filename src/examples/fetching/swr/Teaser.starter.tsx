import useSWR from 'swr';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Post, User } from '../shared/types';

export function Teaser({ postId }: { postId: number }) {
  const post = useSWR(`/api/posts/${postId}`, getJson<Post>);
  const author = useSWR(
    `/api/users/${post.data?.authorId}`,
    getJson<User>,
  );

  if (!post.data && post.error)
    return <Failure error={post.error} />;
  if (!post.data) return <p className="skeleton">Loading…</p>;
  return (
    <div className="card">
      <h3>{post.data.title}</h3>
      {author.data && <p>By {author.data.name}</p>}
      {author.error && <Failure error={author.error} />}
    </div>
  );
}
