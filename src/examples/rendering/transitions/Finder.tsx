import { memo, startTransition, useState } from 'react';
import { SlowList } from './SlowList';

const Results = memo(SlowList);

export function Finder() {
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');

  function find(value: string) {
    setText(value);
    startTransition(() => {
      setQuery(value);
    });
  }

  return (
    <div className="card">
      <label>
        Find a fruit
        <input
          value={text}
          onChange={(event) => find(event.target.value)}
        />
      </label>
      <Results query={query} />
    </div>
  );
}
