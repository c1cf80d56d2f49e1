import { getJson } from '@/lib/api';
import { Versions } from '../Versions';

export const dynamic = 'force-dynamic';

export default async function RatesPage() {
  const [kept, live] = await Promise.all([
    getJson('/rates/2', { cache: 'force-cache' }),
    getJson('/rates/3', { cache: 'no-store' }),
  ]);
  return (
    <Versions of={{ 'force-cache': kept, 'no-store': live }} />
  );
}
