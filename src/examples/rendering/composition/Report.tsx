import { useState } from 'react';
import { SlowChart } from './SlowChart';

export function Report() {
  return (
    <div className="card">
      <NoteField />
      <SlowChart />
    </div>
  );
}

function NoteField() {
  const [note, setNote] = useState('');

  return (
    <label>
      Note
      <input
        value={note}
        onChange={(event) => setNote(event.target.value)}
      />
    </label>
  );
}
