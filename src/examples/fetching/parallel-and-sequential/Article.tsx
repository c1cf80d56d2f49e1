import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Comment, Post } from '../shared/types';
import { useLoad } from '../shared/use-load';

async function load(signal: AbortSignal) {
  const [post, comments] = await Promise.allSettled([
    getJson<Post>('/api/posts/1', signal),
    getJson<Comment[]>('/api/posts/1/comments', signal),
  ]);
  // The page can do without its comments, but not its post.
  if (post.status === 'rejected') throw post.reason;
  return { post: post.value, comments };
}

export function Article() {
  const { data, error, retry } = useLoad(load);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;

  const { post, comments } = data;
  return (
    <div className="card">
      <h3>{post.title}</h3>
      {comments.status === 'fulfilled' ? (
        <p className="muted">Comments: {comments.value.length}</p>
      ) : (
        <Failure error={comments.reason} onRetry={retry} />
      )}
    </div>
  );
}
