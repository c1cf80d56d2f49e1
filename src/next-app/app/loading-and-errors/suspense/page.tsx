import { connection } from 'next/server';
import { Suspense } from 'react';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

async function Forecast() {
  await connection();
  return <ItemCard item={await getJson('/forecasts/1')} />;
}

export default function WeatherPage() {
  return (
    <>
      <h1>Weather</h1>
      <Suspense fallback={<p className="skeleton">Loading…</p>}>
        <Forecast />
      </Suspense>
    </>
  );
}
