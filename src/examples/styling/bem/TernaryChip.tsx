import { useState } from 'react';
import './chip.css';

export function TernaryChip({ label }: { label: string }) {
  const [isSelected, setIsSelected] = useState(false);

  return (
    <button
      className={isSelected ? 'chip chip--selected' : 'chip'}
      aria-pressed={isSelected}
      onClick={() => setIsSelected(!isSelected)}
    >
      {label}
    </button>
  );
}
