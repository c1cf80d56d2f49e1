import { useEffect, useEffectEvent, useState } from 'react';

interface Props {
  saved: string;
  onSave: (text: string) => void;
}

export function NoteEditor({ saved, onSave }: Props) {
  const [text, setText] = useState(saved);

  const saveChanges = useEffectEvent(() => {
    if (text !== saved) onSave(text);
  });

  useEffect(() => {
    const timer = setTimeout(() => saveChanges(), 2000);
    return () => clearTimeout(timer);
  }, [text]);

  // On unmount only: the cleanup above runs for every key.
  useEffect(() => {
    return () => saveChanges();
  }, []);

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
