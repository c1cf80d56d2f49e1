import { useEffect, useState } from 'react';
import type { Comment } from '../shared/types';

export function Replies({ postId }: { postId: number }) {
  const [replies, setReplies] = useState<Comment[]>([]);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;

    fetch(`/api/posts/${postId}/comments`, { signal })
      .then((response) => (response.ok ? response.json() : []))
      .then(setReplies)
      .catch(() => {});

    return () => controller.abort();
  }, [postId]);

  if (replies.length === 0) return <p>No replies yet.</p>;
  return (
    <ul>
      {replies.map(({ id, text }) => (
        <li key={id}>{text}</li>
      ))}
    </ul>
  );
}
