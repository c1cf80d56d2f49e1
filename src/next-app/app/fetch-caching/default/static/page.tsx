import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function RatePage() {
  return <ItemCard item={await getJson('/rates/1')} />;
}
