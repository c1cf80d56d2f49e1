import { useState, type ReactNode } from 'react';
import type { IconProps } from './Star';

interface ToggleProps {
  label: string;
  /** Gets the props that suit the button, and its state. */
  renderIcon: (defaults: IconProps, isOn: boolean) => ReactNode;
}

export function Toggle({ label, renderIcon }: ToggleProps) {
  const [isOn, setIsOn] = useState(false);
  const defaults = {
    size: 16,
    fill: isOn ? 'currentColor' : 'none',
  };

  return (
    <button
      className="row"
      aria-pressed={isOn}
      onClick={() => setIsOn(!isOn)}
    >
      {renderIcon(defaults, isOn)}
      {label}
    </button>
  );
}
