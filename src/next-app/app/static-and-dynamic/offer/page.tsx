import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export const revalidate = 60;

export default async function OfferPage() {
  const offer = await getJson('/offers/1');
  return <ItemCard item={offer} />;
}
