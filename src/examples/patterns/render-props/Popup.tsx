import { useState, type ReactNode } from 'react';

interface PopupProps {
  label: string;
  children: (close: () => void) => ReactNode;
}

export function Popup({ label, children }: PopupProps) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="card">
      <button
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {label}
      </button>
      {isOpen && children(() => setIsOpen(false))}
    </div>
  );
}
