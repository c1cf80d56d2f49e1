import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { getBand } from './band';

export default async function BandLayout({
  children,
}: {
  children: ReactNode;
}) {
  await connection();
  const band = await getBand('layout');
  return (
    <>
      <p className="muted">Bands / {band.title}</p>
      {children}
    </>
  );
}
