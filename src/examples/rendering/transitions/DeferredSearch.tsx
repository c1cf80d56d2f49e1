import { memo, useDeferredValue, useState } from 'react';
import { SlowList } from './SlowList';

const Results = memo(SlowList);

export function DeferredSearch() {
  const [text, setText] = useState('');
  const query = useDeferredValue(text);

  return (
    <div className="card">
      <label>
        Find a fruit
        <input
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      <p role="status" className="muted">
        {query === text ? 'Up to date' : 'Updating…'}
      </p>
      <Results query={query} />
    </div>
  );
}
