import { z } from 'zod';
import { API_URL, type Item } from '@/lib/api';

// One spelling for each id, so that /01 is not a second page.
const Id = z.string().regex(/^[1-9]\d{0,8}$/);

/** The recipe, or `null` if there is none. An outage throws. */
export async function findRecipe(
  param: unknown,
): Promise<Item | null> {
  const id = Id.safeParse(param);
  if (!id.success) return null;

  const response = await fetch(`${API_URL}/recipes/${id.data}`);
  if (response.status === 404) return null;
  if (!response.ok) {
    throw new Error(
      `Recipe ${id.data} answered ${response.status}`,
    );
  }
  return response.json();
}
