import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import { PostList } from '../shared/PostList';
import type { Post, User } from '../shared/types';
import { useLoad } from '../shared/use-load';

async function load(signal: AbortSignal) {
  const user = await getJson<User>('/api/users/1', signal);
  const posts = await getJson<Post[]>(
    '/api/posts?authorId=1',
    signal,
  );
  return { user, posts };
}

export function AuthorPage() {
  const { data, error, retry } = useLoad(load);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <div className="card">
      <h3>{data.user.name}</h3>
      <PostList posts={data.posts} />
    </div>
  );
}
