import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { getJson } from '@/lib/api';

export default async function PlayerLayout({
  children,
}: {
  children: ReactNode;
}) {
  await connection();
  const track = await getJson('/tracks/1');
  return (
    <>
      <p className="badge">Playing {track.title}</p>
      {children}
    </>
  );
}
