import type { Metadata } from 'next';
import type { ReactNode } from 'react';

export const metadata: Metadata = {
  title: { template: '%s | Venues', default: 'Venues' },
};

export default function VenuesLayout({
  children,
}: {
  children: ReactNode;
}) {
  return children;
}
