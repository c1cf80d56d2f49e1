import { cacheLife } from 'next/cache';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

async function Hotel() {
  'use cache';
  cacheLife('hours');
  return <ItemCard item={await getJson('/hotels/1')} />;
}

async function Fare() {
  await connection();
  return <ItemCard item={await getJson('/fares/1')} />;
}

export default function HotelPage() {
  return (
    <div className="stack">
      <Hotel />
      <Suspense fallback={<p className="skeleton">Loading…</p>}>
        <Fare />
      </Suspense>
    </div>
  );
}
