import { useState } from 'react';

export function Distance() {
  const [text, setText] = useState('');
  const km = parseFloat(text);

  return (
    <div className="card">
      <label>
        Distance in km
        <input
          inputMode="decimal"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {!Number.isNaN(km) && <p role="status">Read as {km} km.</p>}
    </div>
  );
}
