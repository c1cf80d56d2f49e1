import { connection } from 'next/server';
import { getJson } from '@/lib/api';
import { Versions } from '../Versions';

export default async function CouponsPage() {
  await connection();
  const [alone, both] = await Promise.all([
    getJson('/coupons/1', { next: { revalidate: 60 } }),
    getJson('/coupons/2', {
      cache: 'force-cache',
      next: { revalidate: 60 },
    }),
  ]);
  return (
    <Versions
      of={{ 'revalidate alone': alone, 'with force-cache': both }}
    />
  );
}
