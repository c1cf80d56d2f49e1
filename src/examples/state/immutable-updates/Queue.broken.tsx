import { useState } from 'react';

export function Queue() {
  const [names] = useState(['Ren', 'Jonas', 'Maya']);
  const [isSorted, setIsSorted] = useState(false);
  const shown = isSorted ? names.sort() : names;

  return (
    <div className="card">
      <p role="status">Waiting: {shown.join(', ')}</p>
      <label>
        <input
          type="checkbox"
          checked={isSorted}
          onChange={() => setIsSorted(!isSorted)}
        />
        Sort by name
      </label>
    </div>
  );
}
