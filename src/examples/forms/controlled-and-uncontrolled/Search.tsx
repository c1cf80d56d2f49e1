import { useState } from 'react';

export function Search() {
  const [query, setQuery] = useState('rye');

  return (
    <label>
      Search
      <input
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
    </label>
  );
}
