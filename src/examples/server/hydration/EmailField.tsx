import { useId } from 'react';

export function EmailField() {
  const id = useId();

  return (
    <div className="stack">
      <label htmlFor={id}>Email</label>
      <input id={id} type="email" />
      <button onClick={() => document.getElementById(id)?.focus()}>
        Go to the field
      </button>
    </div>
  );
}
