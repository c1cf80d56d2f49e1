import { useState } from 'react';

const FILES = ['Lease.pdf', 'Floor plan.png', 'Inventory.csv'];

export function Attachments() {
  const [selected, setSelected] = useState<string[]>([]);
  const isAllSelected = selected.length === FILES.length;

  function toggle(name: string) {
    setSelected(
      selected.includes(name)
        ? selected.filter((each) => each !== name)
        : [...selected, name],
    );
  }

  return (
    <div className="card">
      <h3>{selected.length} selected</h3>
      <label>
        <input
          type="checkbox"
          checked={isAllSelected}
          onChange={() => setSelected(isAllSelected ? [] : FILES)}
        />
        Select all
      </label>
      {FILES.map((name) => (
        <FileRow
          key={name}
          name={name}
          isSelected={selected.includes(name)}
          onToggle={() => toggle(name)}
        />
      ))}
    </div>
  );
}

interface FileRowProps {
  name: string;
  isSelected: boolean;
  onToggle: () => void;
}

function FileRow({ name, isSelected, onToggle }: FileRowProps) {
  return (
    <label>
      <input
        type="checkbox"
        checked={isSelected}
        onChange={onToggle}
      />
      {name}
    </label>
  );
}
