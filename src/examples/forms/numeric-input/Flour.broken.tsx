import { useState } from 'react';

export function Flour() {
  const [kilos, setKilos] = useState(0);

  return (
    <div className="card">
      <label>
        Flour in kilos
        <input
          inputMode="decimal"
          value={kilos}
          onChange={(event) => setKilos(Number(event.target.value))}
        />
      </label>
      <p role="status">Makes {kilos * 2} loaves.</p>
    </div>
  );
}
