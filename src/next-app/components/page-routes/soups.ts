import { API_URL, type Item } from '@/lib/api';

/** The soup, or `null` if there is none. An outage throws. */
export async function findSoup(id: number): Promise<Item | null> {
  const response = await fetch(`${API_URL}/soups/${id}`);
  if (response.status === 404) return null;
  if (!response.ok) {
    throw new Error(`Soup ${id} answered ${response.status}`);
  }
  return response.json();
}
