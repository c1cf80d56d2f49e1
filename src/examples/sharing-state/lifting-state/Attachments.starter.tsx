import { useState } from 'react';

const FILES = ['Lease.pdf', 'Floor plan.png', 'Inventory.csv'];

export function Attachments() {
  const [isAllSelected, setIsAllSelected] = useState(false);
  const count = isAllSelected ? FILES.length : 0;

  return (
    <div className="card">
      <h3>{count} selected</h3>
      <label>
        <input
          type="checkbox"
          checked={isAllSelected}
          onChange={() => setIsAllSelected(!isAllSelected)}
        />
        Select all
      </label>
      {FILES.map((name) => (
        <FileRow key={name} name={name} />
      ))}
    </div>
  );
}

function FileRow({ name }: { name: string }) {
  const [isSelected, setIsSelected] = useState(false);

  return (
    <label>
      <input
        type="checkbox"
        checked={isSelected}
        onChange={() => setIsSelected(!isSelected)}
      />
      {name}
    </label>
  );
}
