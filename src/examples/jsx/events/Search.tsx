import { useState, type SubmitEvent } from 'react';

export function Search() {
  const [status, setStatus] = useState('');

  function handleSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const query = String(data.get('q')).trim();
    setStatus(
      query ? `Looking for ${query}` : 'Type a word first.',
    );
  }

  return (
    <form className="card" onSubmit={handleSubmit}>
      <label>
        Recipe
        <input name="q" />
      </label>
      <button type="submit">Search</button>
      <p role="status">{status}</p>
    </form>
  );
}
