import type { Item } from '@/lib/api';

export const PLAYLIST_URL = '/fetching-on-the-server/api/playlist';

/** For the browser, where a relative URL works. */
export async function fetchPlaylist(): Promise<Item> {
  const response = await fetch(PLAYLIST_URL);
  if (!response.ok) {
    throw new Error(`The playlist answered ${response.status}`);
  }
  return response.json();
}
