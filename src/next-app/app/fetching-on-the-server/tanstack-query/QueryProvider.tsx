'use client';

import {
  environmentManager,
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query';
import type { ReactNode } from 'react';

let browserClient: QueryClient | undefined;

function getClient(): QueryClient {
  // This file runs on the server too, for every visitor.
  if (environmentManager.isServer()) return new QueryClient();
  return (browserClient ??= new QueryClient());
}

/** In a larger app, render this in the root layout. */
export function QueryProvider({
  children,
}: {
  children: ReactNode;
}) {
  return (
    <QueryClientProvider client={getClient()}>
      {children}
    </QueryClientProvider>
  );
}
