import { connection } from 'next/server';
import { getJson, type Item } from '@/lib/api';

// A read by POST, as in GraphQL.
function searchBands(): Promise<Item[]> {
  return getJson('/bands/search', { method: 'POST' });
}

async function Count() {
  const bands = await searchBands();
  return <p>{bands.length} bands found</p>;
}

export default async function SearchPage() {
  await connection();
  const [best] = await searchBands();
  return (
    <article className="card">
      <h1>Best match: {best?.title}</h1>
      <Count />
    </article>
  );
}
