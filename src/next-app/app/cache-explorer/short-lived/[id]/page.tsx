import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';
import { itemId, type Props } from '../../item-id';

// Each page is made on its first visit, and then kept.
export function generateStaticParams() {
  return [];
}

export default async function ShortLivedPage(props: Props) {
  const id = await itemId(props);
  const item = await getJson(
    `/explorer-items/${id}?for=short-lived`,
    {
      // Short enough for a test to wait out in real time.
      next: { revalidate: 2 },
    },
  );
  return <ItemCard item={item} />;
}
