import type { Item } from '@/lib/api';

/** For the browser: asks this app's own API route. */
export async function loadSoup(id: string): Promise<Item> {
  const response = await fetch(
    `/api/page-routes/soups/${encodeURIComponent(id)}`,
  );
  if (!response.ok) {
    throw new Error(`Soup ${id} answered ${response.status}`);
  }
  return response.json();
}
