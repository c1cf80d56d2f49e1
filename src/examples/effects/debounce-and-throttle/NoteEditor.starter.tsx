import { useEffect, useState } from 'react';

interface Props {
  saved: string;
  onSave: (text: string) => void;
}

export function NoteEditor({ saved, onSave }: Props) {
  const [text, setText] = useState(saved);

  useEffect(() => {
    if (text === saved) return;
    const timer = setTimeout(() => onSave(text), 2000);
    return () => clearTimeout(timer);
  }, [text, saved, onSave]);

  return (
    <label>
      Note
      <textarea
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    </label>
  );
}
