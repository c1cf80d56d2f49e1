import type { GetStaticProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { API_URL, type Item } from '@/lib/api';

interface Props {
  menu: Item;
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const response = await fetch(`${API_URL}/menus/4`);
  if (response.status === 404) return { notFound: true };
  if (!response.ok) {
    throw new Error(`The menu answered ${response.status}`);
  }
  return { props: { menu: await response.json() } };
};

export default function WinterMenuPage({ menu }: Props) {
  return <ItemCard item={menu} />;
}
