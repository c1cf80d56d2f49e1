import { useState } from 'react';

export function Queue() {
  const [people, setPeople] = useState([
    { ticket: 1, name: 'Sam' },
    { ticket: 2, name: 'Ana' },
    { ticket: 3, name: 'Sam' },
  ]);

  return (
    <div className="card">
      <h3>Waiting: {people.length}</h3>
      <ul>
        {people.map(({ ticket, name }) => (
          <li key={name}>
            {name}, ticket {ticket}
          </li>
        ))}
      </ul>
      <button onClick={() => setPeople(people.slice(1))}>
        Serve next
      </button>
    </div>
  );
}
