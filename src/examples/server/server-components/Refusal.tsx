'use client';

import type { ReactNode } from 'react';
import { ErrorBoundary } from 'react-error-boundary';

export function Refusal({
  name,
  children,
}: {
  name: string;
  children: ReactNode;
}) {
  const fallback = (
    <p role="alert">
      <code>{name}</code> was refused
    </p>
  );
  return (
    <ErrorBoundary fallback={fallback}>{children}</ErrorBoundary>
  );
}
