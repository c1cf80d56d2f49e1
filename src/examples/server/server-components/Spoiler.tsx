'use client';

import { useState, type ReactNode } from 'react';

export function Spoiler({ children }: { children: ReactNode }) {
  const [isOpen, setIsOpen] = useState(false);
  return isOpen ? (
    children
  ) : (
    <button onClick={() => setIsOpen(true)}>Show the answer</button>
  );
}
