import { getJson, type Item } from '@/lib/api';

export function getBand(caller: string): Promise<Item> {
  console.log(`The ${caller} calls fetch`);
  return getJson('/bands/1', { cache: 'no-store' });
}
