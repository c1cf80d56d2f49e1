import { getJson, type Item } from '@/lib/api';

export const getBand = (): Promise<Item> => {
  const signal = AbortSignal.timeout(30_000);
  return getJson('/bands/1', { signal });
};
