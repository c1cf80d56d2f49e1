import { findItem } from '@/app/static-and-dynamic/find-item';
import { ItemCard } from '@/components/ItemCard';

interface Props {
  params: Promise<{ id: string }>;
}

export default async function BrandPage({ params }: Props) {
  const { id } = await params;
  return <ItemCard item={await findItem('brands', id)} />;
}
