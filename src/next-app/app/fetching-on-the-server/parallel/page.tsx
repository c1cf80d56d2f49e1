import { connection } from 'next/server';
import { getJson } from '@/lib/api';

export default async function AlbumPage() {
  await connection();
  const [album, concert] = await Promise.all([
    getJson('/albums/1'),
    getJson('/concerts/1'),
  ]);
  return (
    <article className="card">
      <h1>{album.title}</h1>
      <p>Hear it live at {concert.title}</p>
    </article>
  );
}
