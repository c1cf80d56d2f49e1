import { useState } from 'react';
import { printElement } from './print-element';

export function Inspector() {
  const [text, setText] = useState('New');

  const element = (
    <span key="offer" className="badge">
      {text}
    </span>
  );
  const isPlain =
    Object.getPrototypeOf(element) === Object.prototype;

  return (
    <div className="columns">
      <div className="card">
        <label>
          Badge text
          <input
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        {element}
      </div>
      <div className="card">
        <h3>{isPlain ? 'A plain object' : 'A class instance'}</h3>
        <pre>
          <code>{printElement(element)}</code>
        </pre>
      </div>
    </div>
  );
}
