'use client';

import { useQuery } from '@tanstack/react-query';
import { ItemCard } from '@/components/ItemCard';
import { fetchPlaylist } from '../playlist-api';

export function Playlist() {
  const { data, error, refetch } = useQuery({
    queryKey: ['playlist'],
    queryFn: fetchPlaylist,
    // Keep the server's data until someone asks for a refresh.
    staleTime: Infinity,
  });
  return (
    <>
      {data && <ItemCard item={data} />}
      {error && <p role="alert">Could not refresh.</p>}
      <button onClick={() => refetch()}>Refresh</button>
    </>
  );
}
