import { useState, type InputEvent } from 'react';

export function Guests() {
  const [seen, setSeen] = useState({ value: '', badInput: false });

  // onChange is skipped when value goes from '' to ''.
  function read(event: InputEvent<HTMLInputElement>) {
    const { value, validity } = event.currentTarget;
    setSeen({ value, badInput: validity.badInput });
  }

  return (
    <div className="card">
      <label>
        Guests
        <input type="number" min={1} onInput={read} />
      </label>
      <code role="status">{JSON.stringify(seen)}</code>
    </div>
  );
}
