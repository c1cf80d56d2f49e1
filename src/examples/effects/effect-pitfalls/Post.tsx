import { useState, type ReactNode } from 'react';

export function Post({ author }: { author: ReactNode }) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="card">
      <h3>A starter in five days</h3>
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Hide author' : 'Show author'}
      </button>
      {isOpen && author}
    </div>
  );
}
