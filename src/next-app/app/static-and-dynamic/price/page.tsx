import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export const dynamic = 'force-dynamic';

export default async function PricePage() {
  const price = await getJson('/prices/1');
  return <ItemCard item={price} />;
}
