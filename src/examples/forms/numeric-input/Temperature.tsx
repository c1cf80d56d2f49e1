import { useState } from 'react';
import { parseNumber } from './parse-number';

export function Temperature() {
  const [text, setText] = useState('');
  const celsius = parseNumber(text);

  return (
    <div className="card">
      <label>
        Celsius
        <input
          value={text}
          aria-invalid={celsius.kind === 'error'}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <p role="status">
        {celsius.kind === 'empty' && 'Type a temperature.'}
        {celsius.kind === 'unfinished' && 'Keep typing…'}
        {celsius.kind === 'number' &&
          `${(celsius.value * 1.8 + 32).toFixed(1)} °F`}
      </p>
      {celsius.kind === 'error' && (
        <p role="alert">{celsius.message}</p>
      )}
    </div>
  );
}
