import { useState, type ReactNode } from 'react';

interface QuestionProps {
  title: string;
  children: ReactNode;
}

export function Question({ title, children }: QuestionProps) {
  const [isOpen, setIsOpen] = useState(false);

  return (
    <div className="card">
      <button
        aria-expanded={isOpen}
        onClick={() => setIsOpen(!isOpen)}
      >
        {title}
      </button>
      {isOpen && children}
    </div>
  );
}
