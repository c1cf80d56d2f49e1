import clsx from 'clsx';
import { useState } from 'react';
import './chip.css';

export function Filter() {
  const [isOn, setIsOn] = useState(false);

  return (
    <button
      className={clsx('chip', isOn && 'chip--selected')}
      onClick={() => setIsOn(!isOn)}
    >
      In stock: {isOn ? 'on' : 'off'}
    </button>
  );
}
