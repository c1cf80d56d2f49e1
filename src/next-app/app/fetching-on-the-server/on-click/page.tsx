import { connection } from 'next/server';
import { getJson } from '@/lib/api';
import { LikeButton } from './LikeButton';

export default async function SongPage() {
  await connection();
  const song = await getJson('/songs/1');
  return (
    <article className="card">
      <h1>{song.title}</h1>
      <LikeButton />
    </article>
  );
}
