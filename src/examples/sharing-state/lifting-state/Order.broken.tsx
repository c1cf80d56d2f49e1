import { useState } from 'react';

export function Order() {
  return (
    <div className="card">
      <Picker />
      <Total />
    </div>
  );
}

function Picker() {
  const [tickets, setTickets] = useState(1);

  return (
    <div className="row">
      <span>Tickets: {tickets}</span>
      <button onClick={() => setTickets(tickets + 1)}>Add</button>
    </div>
  );
}

function Total() {
  const [tickets] = useState(1);

  return <strong>Total: ${tickets * 12}</strong>;
}
