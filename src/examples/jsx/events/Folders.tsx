import { useState, type MouseEvent } from 'react';

const FOLDERS = [
  { name: 'Inbox', count: 12 },
  { name: 'Drafts', count: 3 },
  { name: 'Archive', count: 48 },
];

export function Folders() {
  const [open, setOpen] = useState('Inbox');

  function choose(event: MouseEvent<HTMLButtonElement>) {
    setOpen(event.currentTarget.value);
  }

  return (
    <div className="card">
      <div className="row">
        {FOLDERS.map(({ name, count }) => (
          <button
            key={name}
            value={name}
            aria-pressed={name === open}
            onClick={choose}
          >
            {name} <span className="badge">{count}</span>
          </button>
        ))}
      </div>
      <h3>{`Messages in ${open}`}</h3>
    </div>
  );
}
