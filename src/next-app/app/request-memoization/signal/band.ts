import { cache } from 'react';
import { getJson, type Item } from '@/lib/api';

export const getBand = cache((): Promise<Item> => {
  const signal = AbortSignal.timeout(30_000);
  return getJson('/bands/1', { signal });
});
