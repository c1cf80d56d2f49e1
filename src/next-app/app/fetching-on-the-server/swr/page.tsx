import { connection } from 'next/server';
import { SWRConfig } from 'swr';
import { getJson } from '@/lib/api';
import { PLAYLIST_URL } from '../playlist-api';
import { Playlist } from './Playlist';

export default async function PlaylistPage() {
  await connection();
  const playlist = await getJson('/playlists/1');
  return (
    <SWRConfig value={{ fallback: { [PLAYLIST_URL]: playlist } }}>
      <Playlist />
    </SWRConfig>
  );
}
