import { useState } from 'react';

const DEGREES = [18];

export function Forecast() {
  const [day, setDay] = useState(0);
  const degrees = DEGREES[day];
  if (degrees === undefined) throw new Error('No forecast yet');

  return (
    <div className="card">
      <h3>Today: {degrees}°C</h3>
      <button onClick={() => setDay(day + 1)}>Tomorrow</button>
    </div>
  );
}
