import { useState } from 'react';

export function Reader() {
  const [size, setSize] = useState('14');

  return (
    <>
      <label>
        Text size
        <select
          value={size}
          onChange={(event) => setSize(event.target.value)}
        >
          <option value="14">Normal</option>
          <option value="24">Large</option>
        </select>
      </label>
      <p style={{ fontSize: size }}>Knead well.</p>
    </>
  );
}
