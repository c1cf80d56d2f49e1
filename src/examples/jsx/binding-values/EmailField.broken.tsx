import { useId } from 'react';

export function EmailField() {
  const id = useId();

  return (
    <div className="card">
      {/* @ts-expect-error -- the HTML names */}
      <label class="muted" for={id}>
        Email
      </label>
      <input id={id} type="email" />
    </div>
  );
}
