import { memo, useState } from 'react';

interface TicketProps {
  seat: { row: string; number: number };
}

const Ticket = memo(
  function Ticket({ seat }: TicketProps) {
    return (
      <h3>
        Seat {seat.row}
        {seat.number}
      </h3>
    );
  },
  (before, after) =>
    before.seat.row === after.seat.row &&
    before.seat.number === after.seat.number,
);

export function Seating() {
  const [number, setNumber] = useState(1);
  const [hasPopcorn, setHasPopcorn] = useState(false);

  return (
    <div className="card">
      <Ticket seat={{ row: 'F', number }} />
      <div className="row">
        <button
          aria-pressed={hasPopcorn}
          onClick={() => setHasPopcorn(!hasPopcorn)}
        >
          Popcorn
        </button>
        <button onClick={() => setNumber(number + 1)}>
          Next seat
        </button>
      </div>
    </div>
  );
}
