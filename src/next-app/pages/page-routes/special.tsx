import type { GetServerSideProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { findSoup } from '@/components/page-routes/soups';
import type { Item } from '@/lib/api';

interface Props {
  soup: Item;
}

export const getServerSideProps = (async () => {
  const soup = await findSoup(1);
  return soup ? { props: { soup } } : { notFound: true };
}) satisfies GetServerSideProps<Props>;

export default function SpecialPage({ soup }: Props) {
  return <ItemCard item={soup} />;
}
