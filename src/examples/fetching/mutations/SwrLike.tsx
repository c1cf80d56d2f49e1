import useSWR from 'swr';
import useSWRMutation from 'swr/mutation';
import { getJson, postJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Post } from '../shared/types';
import { LikeCard } from './LikeCard';

const KEY = '/api/posts/1';

export function SwrLike() {
  const { data, error, mutate } = useSWR(KEY, getJson<Post>);
  const like = useSWRMutation(
    KEY,
    () => postJson<Post>(`${KEY}/likes`),
    {
      optimisticData: data && { ...data, likes: data.likes + 1 },
      // The response is the new post, so no refetch is needed.
      populateCache: true,
      revalidate: false,
      throwOnError: false,
    },
  );

  if (!data && error)
    return <Failure error={error} onRetry={mutate} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <LikeCard
      post={data}
      isSaving={like.isMutating}
      error={like.error}
      onLike={() => like.trigger()}
    />
  );
}
