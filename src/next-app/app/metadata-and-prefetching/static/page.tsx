import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function ArtistPage() {
  return <ItemCard item={await getJson('/artists/2')} />;
}
