import {
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { getJson, postJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Post } from '../shared/types';
import { LikeCard } from './LikeCard';

const queryKey = ['post', 1];

export function QueryLike() {
  const client = useQueryClient();
  const { data, error, refetch } = useQuery({
    queryKey,
    queryFn: ({ signal }) => getJson<Post>('/api/posts/1', signal),
  });
  const like = useMutation({
    mutationFn: (post: Post) =>
      postJson<Post>(`/api/posts/${post.id}/likes`),
    async onMutate(post) {
      // A refetch in flight would overwrite the guess.
      await client.cancelQueries({ queryKey });
      client.setQueryData(queryKey, {
        ...post,
        likes: post.likes + 1,
      });
    },
    onError: (_, post) => client.setQueryData(queryKey, post),
    onSuccess: (saved) => client.setQueryData(queryKey, saved),
  });

  if (!data && error)
    return <Failure error={error} onRetry={refetch} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <LikeCard
      post={data}
      isSaving={like.isPending}
      error={like.error}
      onLike={() => like.mutate(data)}
    />
  );
}
