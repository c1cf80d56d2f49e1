import { useState, type ReactNode } from 'react';

export function Drawer({ children }: { children: ReactNode }) {
  const [isOpen, setIsOpen] = useState(true);

  return (
    <div className="card">
      {isOpen && children}
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Close search' : 'Open search'}
      </button>
    </div>
  );
}
