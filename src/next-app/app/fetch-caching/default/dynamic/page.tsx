import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function RatePage() {
  await connection(); // Makes the route dynamic.
  return <ItemCard item={await getJson('/rates/1')} />;
}
