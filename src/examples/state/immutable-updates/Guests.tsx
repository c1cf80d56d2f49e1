import { useState } from 'react';

const invited = [
  { id: 1, name: 'Maya', seats: 1 },
  { id: 2, name: 'Jonas', seats: 1 },
];

export function Guests() {
  const [guests, setGuests] = useState(invited);

  function add() {
    const id = Math.max(0, ...guests.map((each) => each.id)) + 1;
    setGuests([...guests, { id, name: `Guest ${id}`, seats: 1 }]);
  }

  function addSeat(id: number) {
    setGuests(
      guests.map((guest) =>
        guest.id === id
          ? { ...guest, seats: guest.seats + 1 }
          : guest,
      ),
    );
  }

  function remove(id: number) {
    setGuests(guests.filter((guest) => guest.id !== id));
  }

  return (
    <div className="card">
      <ul>
        {guests.map(({ id, name, seats }) => (
          <li key={id} className="row">
            <span>{`${name}: table for ${seats}`}</span>
            <button onClick={() => addSeat(id)}>Add seat</button>
            <button onClick={() => remove(id)}>Remove</button>
          </li>
        ))}
      </ul>
      <button className="primary" onClick={add}>
        Add guest
      </button>
    </div>
  );
}
