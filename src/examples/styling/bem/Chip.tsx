import clsx from 'clsx';
import { useState } from 'react';
import './chip.css';

interface ChipProps {
  label: string;
  isLarge?: boolean;
}

export function Chip({ label, isLarge }: ChipProps) {
  const [isSelected, setIsSelected] = useState(false);

  return (
    <button
      className={clsx('chip', {
        'chip--selected': isSelected,
        'chip--large': isLarge,
      })}
      aria-pressed={isSelected}
      onClick={() => setIsSelected(!isSelected)}
    >
      {label}
    </button>
  );
}
