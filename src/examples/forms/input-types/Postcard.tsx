import { useState } from 'react';

export function Postcard() {
  const [name, setName] = useState('');
  const [message, setMessage] = useState('');

  return (
    <div className="columns">
      <div className="stack">
        <label>
          To
          <input
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
        <label>
          Message
          <textarea
            value={message}
            onChange={(event) => setMessage(event.target.value)}
          />
        </label>
      </div>
      <article className="card">
        <h3>Dear {name.trim() || 'friend'},</h3>
        <p style={{ whiteSpace: 'pre-wrap' }}>{message}</p>
      </article>
    </div>
  );
}
