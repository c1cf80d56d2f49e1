import useSWR from 'swr';
import { Failure } from '../shared/Failure';
import { PostList } from '../shared/PostList';
import type { Post } from '../shared/types';

async function fetcher(url: string): Promise<Post[]> {
  const response = await fetch(url);
  if (!response.ok) {
    throw new Error(`The server answered ${response.status}.`);
  }
  return response.json();
}

export function Posts() {
  const { data, error, mutate } = useSWR('/api/posts', fetcher);

  if (data) return <PostList posts={data} />;
  if (error) return <Failure error={error} onRetry={mutate} />;
  return <p className="skeleton">Loading…</p>;
}
