import { useState } from 'react';
import { useFormStatus } from 'react-dom';
import { post } from './api';

export function Like() {
  const [result, setResult] = useState('');
  const { pending } = useFormStatus();

  async function like() {
    setResult((await post('/api/posts/1/likes')) ?? 'Thanks!');
  }

  return (
    <form className="card" action={like}>
      <h3>A starter in five days</h3>
      <button type="submit" disabled={pending}>
        {pending ? 'Sending…' : 'Like'}
      </button>
      <p role="status">{result}</p>
    </form>
  );
}
