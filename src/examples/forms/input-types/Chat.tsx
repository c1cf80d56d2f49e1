import { useState, type KeyboardEvent } from 'react';

export function Chat() {
  const [draft, setDraft] = useState('');
  const [sent, setSent] = useState<string[]>([]);

  function sendOnEnter(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.shiftKey) return;
    if (event.nativeEvent.isComposing) return;
    // Safari has ended the composition by now, but sends 229.
    if (event.keyCode === 229) return;
    event.preventDefault();
    if (draft.trim()) setSent([...sent, draft.trim()]);
    setDraft('');
  }

  return (
    <div className="card">
      <label>
        Message
        <textarea
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          onKeyDown={sendOnEnter}
        />
      </label>
      <ul>
        {sent.map((text, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </div>
  );
}
