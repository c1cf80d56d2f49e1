import { useState } from 'react';

export function Controlled() {
  const [city, setCity] = useState('');

  return (
    <label>
      Controlled
      <input
        value={city}
        onChange={(event) => setCity(event.target.value)}
      />
    </label>
  );
}
