import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function ArtistPage() {
  // Render for each request, not once at build time.
  await connection();
  const artist = await getJson('/artists/1');
  return <ItemCard item={artist} />;
}
