import { useState } from 'react';

const SUGGESTIONS = ['At lunch', 'On holiday'];

export function Away() {
  const [message, setMessage] = useState('Back soon');

  return (
    <div className="card">
      <label>
        Away message
        <input
          value={message}
          onChange={(event) => setMessage(event.target.value)}
        />
      </label>
      <div className="row">
        {SUGGESTIONS.map((text) => (
          <button key={text} onClick={() => setMessage(text)}>
            {text}
          </button>
        ))}
      </div>
      <p role="status">People will see: {message}</p>
    </div>
  );
}
