import { useState, type SubmitEvent } from 'react';

export function Reservation() {
  const [name, setName] = useState('');
  const [isOutside, setIsOutside] = useState(false);
  const [message, setMessage] = useState('');

  function book(event: SubmitEvent) {
    event.preventDefault();
    const place = isOutside ? 'outside' : 'inside';
    setMessage(`Booked ${place} for ${name.trim() || 'a guest'}`);
  }

  return (
    <form className="card" onSubmit={book}>
      <h3>Book a table</h3>
      <label>
        Name
        <input
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </label>
      <label>
        <input
          type="checkbox"
          checked={isOutside}
          onChange={(event) => setIsOutside(event.target.checked)}
        />
        Sit outside
      </label>
      <button type="submit">Book</button>
      <p role="status">{message}</p>
    </form>
  );
}
