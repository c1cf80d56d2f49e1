import { useState } from 'react';
import { Shadow } from './Shadow';
import './page.css';

export function Notices() {
  const [isItalic, setIsItalic] = useState(false);
  const css = `.notice {
    margin: 0;
    font-style: ${isItalic ? 'italic' : 'normal'};
  }`;

  return (
    <div className="card">
      <p className="notice">On the page</p>
      <Shadow>
        <style>{css}</style>
        <p className="notice">In the shadow root</p>
      </Shadow>
      <button
        aria-pressed={isItalic}
        onClick={() => setIsItalic(!isItalic)}
      >
        Italic notices
      </button>
    </div>
  );
}
