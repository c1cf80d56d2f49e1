import { useState, type SubmitEvent } from 'react';

export function Booking() {
  const [summary, setSummary] = useState('');

  function handleSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const name = String(data.get('name')).trim() || 'a guest';
    // A box that is not ticked is left out altogether.
    const place = data.has('terrace') ? 'outside' : 'inside';
    setSummary(`Table for ${name}, ${place}.`);
  }

  return (
    <form className="card" onSubmit={handleSubmit}>
      <label>
        Name
        <input name="name" autoComplete="name" />
      </label>
      <label>
        <input type="checkbox" name="terrace" />
        On the terrace
      </label>
      <button type="submit">Book</button>
      <p role="status">{summary}</p>
    </form>
  );
}
