import 'server-only';
import { getJson, type Item } from '@/lib/api';

export function getSong(): Promise<Item> {
  return getJson('/songs/1', {
    headers: { authorization: `Bearer ${process.env.API_KEY}` },
  });
}
