import { useState } from 'react';

export function MenuLine() {
  const [showsAll, setShowsAll] = useState(false);

  // prettier-ignore
  const line = <><b>Green tea</b>        <span>£3</span></>;

  return (
    <div className="card">
      <p style={{ whiteSpace: showsAll ? 'pre' : 'normal' }}>
        {line}
      </p>
      <label>
        <input
          type="checkbox"
          checked={showsAll}
          onChange={(event) => setShowsAll(event.target.checked)}
        />
        <code>white-space: pre</code>
      </label>
    </div>
  );
}
