import { useState } from 'react';

interface FieldProps {
  value: string;
  onChange: (value: string) => void;
}

function Field({ value, onChange }: FieldProps) {
  return (
    <label>
      Your name
      <input
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

export function NameTag() {
  const [name, setName] = useState('');

  return (
    <div className="card">
      <Field value={name} onChange={setName} />
      <p>Hello, {name.trim() || 'stranger'}</p>
    </div>
  );
}
