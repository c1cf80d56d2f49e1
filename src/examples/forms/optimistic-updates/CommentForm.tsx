import { useState, type SubmitEvent } from 'react';

interface CommentFormProps {
  onSend: (text: string) => void;
}

export function CommentForm({ onSend }: CommentFormProps) {
  const [draft, setDraft] = useState('');

  // Not a form action: its late reset would wipe the next comment.
  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (draft.trim()) onSend(draft.trim());
    setDraft('');
  }

  return (
    <form onSubmit={submit}>
      <label>
        Comment
        <input
          required
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
      </label>
      <button type="submit">Send</button>
    </form>
  );
}
