import { findItem } from '@/app/static-and-dynamic/find-item';
import { ItemCard } from '@/components/ItemCard';

interface Props {
  params: Promise<{ id: string }>;
}

export function generateStaticParams() {
  return [{ id: '1' }, { id: '2' }];
}

export default async function ProductPage({ params }: Props) {
  const { id } = await params;
  return <ItemCard item={await findItem('products', id)} />;
}
