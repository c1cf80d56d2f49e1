import { Suspense } from 'react';
import { z } from 'zod';
import { ItemCard } from '@/components/ItemCard';
import { getFlight } from './get-flight';

const FlightId = z.enum(['1', '2', '3']).catch('1');

interface Props {
  searchParams: Promise<{ id?: string }>;
}

// Read the request outside the cache, and pass the value in.
async function Flight({ searchParams }: Props) {
  const id = FlightId.parse((await searchParams).id);
  return <ItemCard item={await getFlight(id)} />;
}

export default function FlightPage({ searchParams }: Props) {
  return (
    <Suspense fallback={<p className="skeleton">Loading…</p>}>
      <Flight searchParams={searchParams} />
    </Suspense>
  );
}
