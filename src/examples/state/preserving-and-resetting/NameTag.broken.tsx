import { useState } from 'react';

interface FieldProps {
  value: string;
  onChange: (value: string) => void;
}

export function NameTag() {
  const [name, setName] = useState('');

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

  return (
    <div className="card">
      {/* eslint-disable-next-line react-hooks/static-components -- the bug on show */}
      <Field value={name} onChange={setName} />
      <p>Hello, {name.trim() || 'stranger'}</p>
    </div>
  );
}
