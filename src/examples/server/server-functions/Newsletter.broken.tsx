'use client';

import { useActionState } from 'react';
import {
  ErrorBoundary,
  getErrorMessage,
} from 'react-error-boundary';
import { subscribe } from './subscribe.broken';

function Form() {
  const [{ email, error }, action] = useActionState(subscribe, {
    email: 'taken@example.com',
  });

  return (
    <form action={action}>
      <label>
        Email
        <input name="email" defaultValue={email} />
      </label>
      {error && <p role="alert">{error}</p>}
      {!error && !email && <p role="status">Subscribed.</p>}
      <button type="submit">Subscribe</button>
    </form>
  );
}

export function Newsletter() {
  return (
    <ErrorBoundary
      fallbackRender={({ error }) => (
        <p role="alert">{getErrorMessage(error)}</p>
      )}
    >
      <Form />
    </ErrorBoundary>
  );
}
