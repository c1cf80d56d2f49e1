import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function AlbumPage() {
  await connection();
  return <ItemCard item={await getJson('/albums/1')} />;
}
