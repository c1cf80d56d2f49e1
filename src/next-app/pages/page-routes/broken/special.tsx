import type { GetServerSideProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import type { Item } from '@/lib/api';

interface Props {
  soup: Item;
}

export const getServerSideProps = (async () => {
  const response = await fetch('/api/page-routes/soups/1');
  const soup = response.ok ? await response.json() : null;
  return soup ? { props: { soup } } : { notFound: true };
}) satisfies GetServerSideProps<Props>;

export default function SpecialPage({ soup }: Props) {
  return <ItemCard item={soup} />;
}
