import { memo, useState } from 'react';

const Price = memo(function Price({ nights }: { nights: number }) {
  return <p>Total: ${nights * 90}</p>;
});

function Stay({ nights }: { nights: number }) {
  return <p>Nights: {nights}</p>;
}

export function Booking() {
  const [guest, setGuest] = useState('');
  const [nights, setNights] = useState(1);

  return (
    <div className="card">
      <label>
        Guest
        <input
          value={guest}
          onChange={(event) => setGuest(event.target.value)}
        />
      </label>
      <Stay nights={nights} />
      <Price nights={nights} />
      <button onClick={() => setNights(nights + 1)}>
        Add a night
      </button>
    </div>
  );
}
