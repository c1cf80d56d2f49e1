import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function PricePage() {
  const price = await getJson('/prices/2', { cache: 'no-store' });
  return <ItemCard item={price} />;
}
