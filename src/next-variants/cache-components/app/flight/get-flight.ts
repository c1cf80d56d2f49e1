import { cacheLife, cacheTag } from 'next/cache';
import { getJson, type Item } from '@/lib/api';

export async function getFlight(id: string): Promise<Item> {
  'use cache';
  cacheLife('minutes');
  cacheTag('flights');
  return getJson(`/flights/${id}`);
}
