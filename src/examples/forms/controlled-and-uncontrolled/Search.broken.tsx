import { useState } from 'react';

export function Search() {
  const [query] = useState('rye');

  return (
    <label>
      Search
      <input value={query} />
    </label>
  );
}
