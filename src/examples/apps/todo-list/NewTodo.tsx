import { useState, type SubmitEvent } from 'react';
import { ignoreComposingEnter } from '../composition';
import { useSave } from './use-save';

interface Props {
  onAdd: (title: string) => Promise<void>;
}

export function NewTodo({ onAdd }: Props) {
  const [text, setText] = useState('');
  const { isSaving, error, save } = useSave();

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (!(await save(() => onAdd(text.trim())))) return;
    // Clear what was saved, but not what has been typed since.
    setText((now) =>
      now.startsWith(text) ? now.slice(text.length) : now,
    );
  }

  return (
    <>
      <form className="title-form" onSubmit={submit}>
        <input
          className="title-form__input"
          aria-label="New todo"
          placeholder="What needs doing?"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={ignoreComposingEnter}
        />
        <button type="submit">
          {isSaving ? 'Adding…' : 'Add'}
        </button>
      </form>
      {error && <p role="alert">{error}</p>}
    </>
  );
}
