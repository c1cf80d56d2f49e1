import { useState } from 'react';
import { Editor, Preview, Programme } from './parts';

export function Concert() {
  const [name, setName] = useState('');

  return (
    <>
      <Programme />
      <div className="card">
        <Editor name={name} onChange={setName} />
        <Preview name={name} />
      </div>
    </>
  );
}
