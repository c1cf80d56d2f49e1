import { useState } from 'react';

export function Guests() {
  const [guests, setGuests] = useState([
    { id: 1, name: '' },
    { id: 2, name: '' },
  ]);

  function rename(id: number, name: string) {
    setGuests(
      guests.map((each) => (each.id === id ? { id, name } : each)),
    );
  }

  return (
    <div className="card">
      {guests.map(({ id, name }) => (
        // eslint-disable-next-line react-hooks/purity -- the bug
        <label key={Math.random()}>
          Guest {id}
          <input
            value={name}
            onChange={(event) => rename(id, event.target.value)}
          />
        </label>
      ))}
    </div>
  );
}
