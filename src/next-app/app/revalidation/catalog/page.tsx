import { ItemCard } from '@/components/ItemCard';
import { getJson } from '@/lib/api';

export default async function CatalogPage() {
  const catalog = await getJson('/catalogs/1', {
    cache: 'force-cache',
    next: { tags: ['catalogs'] },
  });
  return <ItemCard item={catalog} />;
}
