import type { ReactNode } from 'react';
import useSWR from 'swr';
import { getJson, postJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { Comment } from '../shared/types';

const KEY = '/api/posts/3/comments';

interface CommentsProps {
  form: (onSubmit: (text: string) => Promise<void>) => ReactNode;
}

export function Comments({ form }: CommentsProps) {
  const { data, error, mutate } = useSWR(KEY, getJson<Comment[]>);

  async function add(text: string) {
    await postJson(KEY, { text });
    // The cached list is out of date now, so fetch it again.
    mutate();
  }

  return (
    <div className="card">
      {error && <Failure error={error} onRetry={mutate} />}
      {!data && !error && <p className="muted">Loading…</p>}
      {data?.length === 0 && <p>No comments yet.</p>}
      <ul>
        {data?.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
      {form(add)}
    </div>
  );
}
