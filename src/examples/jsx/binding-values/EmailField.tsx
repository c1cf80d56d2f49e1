import { useId } from 'react';

export function EmailField() {
  const id = useId();

  return (
    <div className="card">
      <label className="muted" htmlFor={id}>
        Email
      </label>
      <input id={id} type="email" />
    </div>
  );
}
