import { connection } from 'next/server';
import { Suspense, type ReactNode } from 'react';
import { getJson } from '@/lib/api';

async function NowPlaying() {
  await connection();
  const track = await getJson('/tracks/1');
  return <p className="badge">Playing {track.title}</p>;
}

export default function PlayerLayout({
  children,
}: {
  children: ReactNode;
}) {
  return (
    <>
      <Suspense fallback={<p className="skeleton">Tuning in…</p>}>
        <NowPlaying />
      </Suspense>
      {children}
    </>
  );
}
