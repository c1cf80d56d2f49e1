import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { itemId, type Props } from '../../item-id';

export default async function PerRequestPage(props: Props) {
  const id = await itemId(props);
  const path = `/explorer-items/${id}?for=per-request`;
  const item = await getJson(path, {
    cache: 'no-store',
  });
  return <ItemCard item={item} />;
}
