import { useState } from 'react';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import type { User } from '../shared/types';

interface Result {
  people?: User[];
  error?: unknown;
}

export function PeopleSearch() {
  const [query, setQuery] = useState('');
  const [{ people, error }, setResult] = useState<Result>({});

  async function search(text: string) {
    setQuery(text);
    if (!text) return setResult({});

    const url = `/api/users?q=${encodeURIComponent(text)}`;
    try {
      setResult({ people: await getJson<User[]>(url) });
    } catch (cause) {
      setResult({ error: cause });
    }
  }

  return (
    <div className="card">
      <label>
        Find a person
        <input
          value={query}
          onChange={(event) => search(event.target.value)}
        />
      </label>
      {error !== undefined && <Failure error={error} />}
      {people?.length === 0 && <p>Nobody has that name.</p>}
      <ul>
        {people?.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
    </div>
  );
}
