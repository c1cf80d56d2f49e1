import { useState } from 'react';

interface Props {
  title: string;
  onRemove: () => void;
}

export function Task({ title, onRemove }: Props) {
  const [isDone, setIsDone] = useState(false);

  return (
    <li className="row">
      <label style={{ flex: 1 }}>
        <input
          type="checkbox"
          checked={isDone}
          onChange={(event) => setIsDone(event.target.checked)}
        />
        {title}
      </label>
      <button aria-label={`Remove ${title}`} onClick={onRemove}>
        Remove
      </button>
    </li>
  );
}
