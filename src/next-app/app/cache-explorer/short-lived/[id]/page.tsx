import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { itemId, type Props } from '../../item-id';

// Each page is made on its first visit, and then kept.
export function generateStaticParams() {
  return [];
}

export default async function ShortLivedPage(props: Props) {
  const id = await itemId(props);
  // The query gives each route its own entry in the data cache.
  const path = `/explorer-items/${id}?for=short-lived`;
  const item = await getJson(path, {
    // Short enough for a test to wait out in real time.
    next: { revalidate: 2 },
  });
  return <ItemCard item={item} />;
}
