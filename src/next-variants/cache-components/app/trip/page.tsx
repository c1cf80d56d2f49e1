import { cacheLife } from 'next/cache';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function TripPage() {
  'use cache';
  cacheLife('minutes');
  return <ItemCard item={await getJson('/trips/1')} />;
}
