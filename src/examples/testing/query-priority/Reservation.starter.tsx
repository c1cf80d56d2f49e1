import { useState } from 'react';

export function Reservation() {
  const [name, setName] = useState('');
  const [isOutside, setIsOutside] = useState(false);
  const [message, setMessage] = useState('');

  function book() {
    const place = isOutside ? 'outside' : 'inside';
    setMessage(`Booked ${place} for ${name.trim() || 'a guest'}`);
  }

  return (
    <div className="card">
      <strong>Book a table</strong>
      <div className="stack">
        <span>Name</span>
        <input
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </div>
      <div className="row">
        <input
          type="checkbox"
          checked={isOutside}
          onChange={(event) => setIsOutside(event.target.checked)}
        />
        <span>Sit outside</span>
      </div>
      <div className="badge" onClick={book}>
        Book
      </div>
      <p>{message}</p>
    </div>
  );
}
