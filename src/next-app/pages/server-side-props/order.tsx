import type { GetServerSideProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getJson, type Item } from '@/lib/api';

interface Props {
  order: Item;
}

export const getServerSideProps: GetServerSideProps<
  Props
> = async () => {
  const order = await getJson('/orders/1');
  return { props: { order } };
};

export default function OrderPage({ order }: Props) {
  return <ItemCard item={order} />;
}
