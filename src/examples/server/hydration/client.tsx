import type { ComponentType } from 'react';
import { hydrateRoot } from 'react-dom/client';

export function hydratePage(App: ComponentType) {
  hydrateRoot(document.getElementById('root')!, <App />);
}
