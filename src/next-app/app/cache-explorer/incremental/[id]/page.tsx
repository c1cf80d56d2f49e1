import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { itemId, type Props } from '../../item-id';

// Each page is made on its first visit, and then kept.
export function generateStaticParams() {
  return [];
}

export default async function IncrementalPage(props: Props) {
  const id = await itemId(props);
  // The query gives each route its own entry in the data cache.
  const path = `/explorer-items/${id}?for=incremental`;
  const item = await getJson(path, {
    next: { revalidate: 60, tags: [`explorer-${id}`] },
  });
  return <ItemCard item={item} />;
}
