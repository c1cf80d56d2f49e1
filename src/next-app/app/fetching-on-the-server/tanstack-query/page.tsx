import {
  dehydrate,
  HydrationBoundary,
  QueryClient,
} from '@tanstack/react-query';
import { connection } from 'next/server';
import { getJson } from '@/lib/api';
import { Playlist } from './Playlist';
import { QueryProvider } from './QueryProvider';

export default async function PlaylistPage() {
  await connection();
  // One for each request, so that visitors share no data.
  const client = new QueryClient();
  await client.query({
    queryKey: ['playlist'],
    queryFn: () => getJson('/playlists/1'),
  });
  return (
    <QueryProvider>
      <HydrationBoundary state={dehydrate(client)}>
        <Playlist />
      </HydrationBoundary>
    </QueryProvider>
  );
}
