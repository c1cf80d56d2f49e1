import { useState } from 'react';
import './chip.css';

export function Filter() {
  const [isOn, setIsOn] = useState(false);

  return (
    <button
      className={'chip' + (isOn ? 'chip--selected' : '')}
      onClick={() => setIsOn(!isOn)}
    >
      In stock: {isOn ? 'on' : 'off'}
    </button>
  );
}
