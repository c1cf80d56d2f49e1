import { useState } from 'react';
import { Shadow } from './Shadow';
import './page.css';

export function Notices() {
  const [isItalic, setIsItalic] = useState(false);

  return (
    <div className="card">
      <p className="notice">On the page</p>
      <Shadow>
        <style>{`.notice { margin: 0; font-style: ${isItalic ? 'italic' : 'normal'} }`}</style>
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
