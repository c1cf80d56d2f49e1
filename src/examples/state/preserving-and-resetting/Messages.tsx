import { useState } from 'react';
import { Draft } from './Draft';

export function Messages() {
  const [to, setTo] = useState('Maya');

  return (
    <div className="card">
      <div className="row">
        {['Maya', 'Tom'].map((name) => (
          <button
            key={name}
            aria-pressed={name === to}
            onClick={() => setTo(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <Draft key={to} label={`Message to ${to}`} />
    </div>
  );
}
