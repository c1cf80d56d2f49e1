import { findItem } from '@/app/static-and-dynamic/find-item';
import { ItemCard } from '@/components/ItemCard';

interface Props {
  params: { id: string };
}

export default async function BrandPage({ params }: Props) {
  const id = params.id;
  return <ItemCard item={await findItem('brands', id)} />;
}
