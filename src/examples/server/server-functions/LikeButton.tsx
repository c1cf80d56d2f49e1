'use client';

import { useState, useTransition } from 'react';
import { like } from './like';

export function LikeButton() {
  const [likes, setLikes] = useState<number>();
  const [isPending, startTransition] = useTransition();

  function handleClick() {
    startTransition(async () => setLikes(await like(3)));
  }

  return (
    <div className="row">
      <button onClick={handleClick}>Like</button>
      <p role="status">
        {isPending ? 'Saving…' : likes && `${likes} likes`}
      </p>
    </div>
  );
}
