import {
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query';
import { useState } from 'react';
import { Listing } from './Listing';

const TABS = [
  { id: 'posts', name: 'Posts' },
  { id: 'todos', name: 'Todos' },
];

function createClient(): QueryClient {
  return new QueryClient({
    defaultOptions: { queries: { staleTime: 60_000 } },
  });
}

export function Workspace() {
  const [tab, setTab] = useState('posts');
  const [client] = useState(createClient);

  return (
    <QueryClientProvider client={client}>
      <div className="row">
        {TABS.map(({ id, name }) => (
          <button
            key={id}
            aria-pressed={id === tab}
            onClick={() => setTab(id)}
          >
            {name}
          </button>
        ))}
      </div>
      <Listing key={tab} of={tab} />
    </QueryClientProvider>
  );
}
