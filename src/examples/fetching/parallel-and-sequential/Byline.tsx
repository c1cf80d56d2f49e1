import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Comment, Post, User } from '../shared/types';
import { useLoad } from '../shared/use-load';

async function loadWithAuthor(signal: AbortSignal) {
  const post = await getJson<Post>('/api/posts/3', signal);
  // Only the post knows who wrote it.
  const url = `/api/users/${post.authorId}`;
  return { post, author: await getJson<User>(url, signal) };
}

async function load(signal: AbortSignal) {
  const [{ post, author }, comments] = await Promise.all([
    loadWithAuthor(signal),
    getJson<Comment[]>('/api/posts/3/comments', signal),
  ]);
  return { post, author, comments };
}

export function Byline() {
  const { data, error, retry } = useLoad(load);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <div className="card">
      <h3>{data.post.title}</h3>
      <p>By {data.author.name}</p>
      <p className="muted">Comments: {data.comments.length}</p>
    </div>
  );
}
