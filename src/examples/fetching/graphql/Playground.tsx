import { useCallback, useState, type SubmitEvent } from 'react';
import { postJson } from '../shared/api';
import { Failure } from '../shared/Failure';
import { useLoad } from '../shared/use-load';

function Answer({ request }: { request: { query: string } }) {
  const load = useCallback(
    () => postJson<object>('/api/graphql', request),
    [request],
  );
  const { data, error, retry } = useLoad(load);

  if (error) return <Failure error={error} onRetry={retry} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <pre className="card">{JSON.stringify(data, null, 2)}</pre>
  );
}

export function Playground() {
  const [query, setQuery] = useState(
    '{ post(id: 5) { title author { city } } }',
  );
  const [request, setRequest] = useState<{ query: string }>();

  function handleSubmit(event: SubmitEvent) {
    event.preventDefault();
    setRequest({ query });
  }

  return (
    <form onSubmit={handleSubmit}>
      <label>
        Query
        <textarea
          value={query}
          spellCheck={false}
          onChange={(event) => setQuery(event.target.value)}
        />
      </label>
      <button type="submit">Send</button>
      {request && <Answer request={request} />}
    </form>
  );
}
