import { Failure } from '../shared/Failure';
import { PostList } from '../shared/PostList';
import type { Post } from '../shared/types';
import { useFetch } from '../shared/use-fetch';

export function Posts({ authorId }: { authorId: number }) {
  const url = `/api/posts?authorId=${authorId}`;
  const { data, error, retry } = useFetch<Post[]>(url);

  if (error) return <Failure error={error} onRetry={retry} />;
  // undefined is "not here yet". [] is an answer.
  if (!data) return <p className="skeleton">Loading…</p>;
  return <PostList posts={data} />;
}
