import { useState } from 'react';
import { parseNumber } from './parse-number';

export function Flour() {
  const [text, setText] = useState('0');
  const kilos = parseNumber(text);

  return (
    <div className="card">
      <label>
        Flour in kilos
        <input
          inputMode="decimal"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {kilos.kind === 'number' && (
        <p role="status">Makes {kilos.value * 2} loaves.</p>
      )}
      {kilos.kind === 'error' && (
        <p role="alert">{kilos.message}</p>
      )}
    </div>
  );
}
