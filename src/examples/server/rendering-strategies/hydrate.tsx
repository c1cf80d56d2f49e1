import { hydrateRoot } from 'react-dom/client';
import { Article } from './Article';

export function hydrate() {
  const root = document.getElementById('root')!;
  hydrateRoot(
    root,
    <Article post={JSON.parse(root.dataset.post!)} />,
  );
}
