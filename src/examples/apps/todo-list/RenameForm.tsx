import { useState, type KeyboardEvent } from 'react';
import { ignoreComposingEnter, isComposing } from '../composition';

interface Props {
  title: string;
  isSaving: boolean;
  onSave: (title: string) => void;
  onCancel: () => void;
}

export function RenameForm({
  title,
  isSaving,
  onSave,
  onCancel,
}: Props) {
  const [text, setText] = useState(title);

  function handleKey(event: KeyboardEvent) {
    ignoreComposingEnter(event);
    if (isSaving || isComposing(event)) return;
    if (event.key === 'Escape') onCancel();
  }

  return (
    <form
      className="title-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSave(text.trim());
      }}
    >
      <input
        className="title-form__input"
        aria-label="Title"
        autoFocus
        readOnly={isSaving}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={handleKey}
      />
      <button type="submit">{isSaving ? 'Saving…' : 'Save'}</button>
      <button type="button" disabled={isSaving} onClick={onCancel}>
        Cancel
      </button>
    </form>
  );
}
