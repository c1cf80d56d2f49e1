import type { GetStaticProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getJson, type Item } from '@/lib/api';

interface Props {
  headline: Item;
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  try {
    const headline = await getJson('/headlines/2');
    return { props: { headline }, revalidate: 60 };
  } catch {
    return { notFound: true };
  }
};

export default function HeadlinePage({ headline }: Props) {
  return <ItemCard item={headline} />;
}
