import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Comment, Post, User } from '../shared/types';
import { useLoad } from '../shared/use-load';

async function withCount(post: Post, signal: AbortSignal) {
  const url = `/api/posts/${post.id}/comments`;
  const comments = await getJson<Comment[]>(url, signal);
  return { ...post, count: comments.length };
}

async function loadRows(signal: AbortSignal) {
  const posts = await getJson<Post[]>(
    '/api/posts?authorId=1',
    signal,
  );
  return Promise.all(posts.map((post) => withCount(post, signal)));
}

async function loadDashboard(signal: AbortSignal) {
  const [user, rows] = await Promise.all([
    getJson<User>('/api/users/1', signal),
    loadRows(signal),
  ]);
  return { user, rows };
}

export function Dashboard() {
  const { data, error, retry } = useLoad(loadDashboard);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <div className="card">
      <h3>Comments for {data.user.name}</h3>
      <ul>
        {data.rows.map(({ id, title, count }) => (
          <li key={id}>
            {title}: {count}
          </li>
        ))}
      </ul>
    </div>
  );
}
