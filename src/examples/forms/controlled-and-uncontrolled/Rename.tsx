import { useRef, useState } from 'react';

export function Rename() {
  const input = useRef<HTMLInputElement>(null);
  const [name, setName] = useState('Holiday photos');

  function save() {
    setName(input.current?.value.trim() || 'Untitled');
  }

  return (
    <div className="card">
      <h3>{name}</h3>
      <label>
        Album name
        <input ref={input} defaultValue="Holiday photos" />
      </label>
      <button onClick={save}>Save</button>
    </div>
  );
}
