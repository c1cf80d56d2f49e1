import { useState, type ReactNode } from 'react';
import './help.css';

export function Help({ children }: { children: ReactNode }) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="help">
      <button
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        What is a CVC?
      </button>
      {isOpen && children}
    </div>
  );
}
