'use client';

import { use, useState } from 'react';
import type { Comment } from './api';

export function Comments({
  promise,
}: {
  promise: Promise<Comment[]>;
}) {
  const comments = use(promise);
  const [isReversed, setIsReversed] = useState(false);

  return (
    <>
      <ul>
        {(isReversed ? comments.toReversed() : comments).map(
          ({ id, text }) => (
            <li key={id}>{text}</li>
          ),
        )}
      </ul>
      <button onClick={() => setIsReversed(!isReversed)}>
        Reverse the order
      </button>
    </>
  );
}
