import { useState, useTransition } from 'react';
import { post } from './api';

export function QuickReply() {
  const [result, setResult] = useState('');
  const [isPending, startTransition] = useTransition();

  function reply(text: string) {
    startTransition(async () => {
      const error = await post('/api/posts/1/comments', { text });
      // An update after an await needs its own startTransition.
      startTransition(() => setResult(error ?? `Sent “${text}”`));
    });
  }

  return (
    <div className="card">
      <h3>A starter in five days</h3>
      <div className="row">
        {['Thanks!', 'It worked!'].map((text) => (
          <button
            key={text}
            disabled={isPending}
            onClick={() => reply(text)}
          >
            {text}
          </button>
        ))}
      </div>
      <p role="status">{isPending ? 'Sending…' : result}</p>
    </div>
  );
}
