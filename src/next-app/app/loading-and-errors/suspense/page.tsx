import { connection } from 'next/server';
import { Suspense } from 'react';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

async function Forecast() {
  return <ItemCard item={await getJson('/forecasts/1')} />;
}

export default async function WeatherPage() {
  await connection();
  const city = await getJson('/cities/1');
  return (
    <>
      <h1>Weather in {city.title}</h1>
      <Suspense fallback={<p className="skeleton">Loading…</p>}>
        <Forecast />
      </Suspense>
    </>
  );
}
