import { useState } from 'react';
import { SlowChart } from './SlowChart';

export function Report() {
  const [note, setNote] = useState('');

  return (
    <div className="card">
      <label>
        Note
        <input
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
      </label>
      <SlowChart />
    </div>
  );
}
