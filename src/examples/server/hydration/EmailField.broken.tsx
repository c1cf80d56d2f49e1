import { useState } from 'react';

export function EmailField() {
  const [id] = useState(() =>
    Math.random().toString(36).slice(2, 8),
  );

  return (
    <div className="stack">
      <label htmlFor={id}>Email</label>
      <input id={id} type="email" />
      <button onClick={() => document.getElementById(id)?.focus()}>
        Go to the field
      </button>
    </div>
  );
}
