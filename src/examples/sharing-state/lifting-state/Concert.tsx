import { useState } from 'react';
import { Editor, Preview, Programme } from './parts';

export function Concert() {
  return (
    <>
      <Programme />
      <Ticket />
    </>
  );
}

function Ticket() {
  const [name, setName] = useState('');

  return (
    <div className="card">
      <Editor name={name} onChange={setName} />
      <Preview name={name} />
    </div>
  );
}
