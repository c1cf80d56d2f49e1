import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import { PostList } from '../shared/PostList';
import type { Post } from '../shared/types';
import { useLoad } from '../shared/use-load';

const IDS = [1, 3, 5];

async function load(signal: AbortSignal): Promise<Post[]> {
  const posts: Post[] = [];
  for (const id of IDS) {
    posts.push(await getJson<Post>(`/api/posts/${id}`, signal));
  }
  return posts;
}

export function Bookmarks() {
  const { data, error, retry } = useLoad(load);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return <PostList posts={data} />;
}
