'use client';

export function LikeButton() {
  return <button onClick={() => console.log('Liked')}>Like</button>;
}
