import { useState } from 'react';
import { useFormStatus } from 'react-dom';
import { post } from './api';

function LikeButton() {
  const { pending } = useFormStatus();
  return (
    <button type="submit" disabled={pending}>
      {pending ? 'Sending…' : 'Like'}
    </button>
  );
}

export function Like() {
  const [result, setResult] = useState('');

  async function like() {
    setResult((await post('/api/posts/1/likes')) ?? 'Thanks!');
  }

  return (
    <form className="card" action={like}>
      <h3>A starter in five days</h3>
      <LikeButton />
      <p role="status">{result}</p>
    </form>
  );
}
