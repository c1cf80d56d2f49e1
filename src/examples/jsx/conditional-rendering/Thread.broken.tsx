import { useState } from 'react';
import { ReplyBox } from './ReplyBox';

export function Thread() {
  const [isOpen, setIsOpen] = useState(true);

  return (
    <div className="card">
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Collapse' : 'Expand'}
      </button>
      {isOpen && <ReplyBox />}
    </div>
  );
}
