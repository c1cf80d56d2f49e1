import { memo, useState } from 'react';
import { SlowList } from './SlowList';

const Results = memo(SlowList);

export function Search() {
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');

  function search(value: string) {
    setText(value);
    setQuery(value);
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
      <Results query={query} />
    </div>
  );
}
