import Link from 'next/link';
import { Suspense } from 'react';
import { z } from 'zod';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

const Day = z.enum(['1', '2']).catch('1');

interface Props {
  searchParams: Promise<{ day?: string }>;
}

async function Forecast({ day }: { day: string }) {
  return <ItemCard item={await getJson(`/forecasts/${day}`)} />;
}

export default async function ForecastPage({
  searchParams,
}: Props) {
  const day = Day.parse((await searchParams).day);
  return (
    <>
      <nav className="row">
        <Link href="?day=1">Today</Link>
        <Link href="?day=2">Tomorrow</Link>
      </nav>
      <Suspense
        key={day}
        fallback={<p className="skeleton">Loading…</p>}
      >
        <Forecast day={day} />
      </Suspense>
    </>
  );
}
