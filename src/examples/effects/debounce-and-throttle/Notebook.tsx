import { useState } from 'react';
import { NoteEditor } from './NoteEditor';

export function Notebook() {
  const [isOpen, setIsOpen] = useState(true);
  const [saved, setSaved] = useState('');

  function save(text: string) {
    console.log('save', text);
    setSaved(text);
  }

  return (
    <div className="card">
      <button onClick={() => setIsOpen(!isOpen)}>
        {isOpen ? 'Close note' : 'Open note'}
      </button>
      {isOpen && <NoteEditor saved={saved} onSave={save} />}
      <p className="muted">Saved: {saved || 'nothing yet'}</p>
    </div>
  );
}
