import { useRef } from 'react';
import { TextField } from './TextField';

export function Delivery() {
  const street = useRef<HTMLInputElement>(null);

  return (
    <div className="card">
      <TextField label="Street" ref={street} />
      <button onClick={() => street.current?.focus()}>
        Edit address
      </button>
    </div>
  );
}
