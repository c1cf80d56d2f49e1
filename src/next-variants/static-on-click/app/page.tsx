import { getJson } from '@/lib/api';

export default async function SongPage() {
  const song = await getJson('/songs/1');
  return (
    <article className="card">
      <h1>{song.title}</h1>
      <button onClick={() => console.log('Liked')}>Like</button>
    </article>
  );
}
