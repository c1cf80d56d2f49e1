'use server';

import { z } from 'zod';
import { getJson, type Item } from '@/lib/api';

// Fares are public, so there is no user to check.
export async function getFare(id: number): Promise<Item> {
  return getJson(`/fares/${z.int().positive().parse(id)}`);
}
