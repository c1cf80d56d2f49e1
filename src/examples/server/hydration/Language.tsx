import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void) {
  window.addEventListener('languagechange', onChange);
  return () =>
    window.removeEventListener('languagechange', onChange);
}

export function Language() {
  const language = useSyncExternalStore(
    subscribe,
    () => window.navigator.language,
    () => 'unknown', // On the server, and while hydrating
  );

  return <p>Your language: {language}</p>;
}
