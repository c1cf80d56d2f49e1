import { useCallback, useState } from 'react';
import { GuestRow, type Guest } from './GuestRow';

const GUESTS: Guest[] = [
  { name: 'Maya', isHere: false },
  { name: 'Jonas', isHere: false },
  { name: 'Lucia', isHere: false },
];

export function GuestList() {
  const [guests, setGuests] = useState(GUESTS);
  const arrived = guests.filter((guest) => guest.isHere).length;

  const toggle = useCallback((name: string) => {
    setGuests((current) =>
      current.map((guest) =>
        guest.name === name
          ? { ...guest, isHere: !guest.isHere }
          : guest,
      ),
    );
  }, []);

  return (
    <div className="card">
      <h3>
        {arrived} of {guests.length} arrived
      </h3>
      {guests.map((guest) => (
        <GuestRow
          key={guest.name}
          guest={guest}
          onToggle={toggle}
        />
      ))}
    </div>
  );
}
