import type { GetStaticProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getJson, type Item } from '@/lib/api';

interface Props {
  manual: Item;
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const manual = await getJson('/manuals/1');
  return { props: { manual }, revalidate: 60 };
};

export default function ManualPage({ manual }: Props) {
  return <ItemCard item={manual} />;
}
