import { memo, useState, useTransition } from 'react';
import { SlowList } from './SlowList';

const Results = memo(SlowList);

export function Search() {
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');
  const [isPending, startTransition] = useTransition();

  function search(value: string) {
    setText(value);
    startTransition(() => setQuery(value));
  }

  return (
    <div className="card">
      <label>
        Find a fruit
        <input
          value={text}
          onChange={(event) => search(event.target.value)}
        />
      </label>
      <p role="status" className="muted">
        {isPending ? 'Updating…' : 'Up to date'}
      </p>
      <Results query={query} />
    </div>
  );
}
