import { connection } from 'next/server';
import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { itemId, type Props } from '../../item-id';

export default async function CachedFetchPage(props: Props) {
  // Renders for each request, as reading a cookie would.
  await connection();
  const id = await itemId(props);
  // The query gives each route its own entry in the data cache.
  const path = `/explorer-items/${id}?for=cached-fetch`;
  const item = await getJson(path, {
    next: { revalidate: 60, tags: [`explorer-${id}`] },
  });
  return <ItemCard item={item} />;
}
