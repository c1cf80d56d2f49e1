import { useState } from 'react';

const KEY = 'proven-react:search';

function load(): string {
  try {
    return sessionStorage.getItem(KEY) ?? '';
  } catch {
    return '';
  }
}

/** The query, kept for as long as the tab is open, so that it is still there after Back. */
export function useKeptQuery(): [string, (query: string) => void] {
  const [query, setQuery] = useState(load);

  function keep(next: string): void {
    setQuery(next);
    try {
      sessionStorage.setItem(KEY, next);
    } catch {
      // Storage is blocked or full. The search works without it.
    }
  }
  return [query, keep];
}
