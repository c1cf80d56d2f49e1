import type { GetStaticProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getJson, type Item } from '@/lib/api';

interface Props {
  recipe: Item;
}

export function getStaticPaths() {
  return { paths: [{ params: { id: '1' } }] };
}

export const getStaticProps: GetStaticProps<Props> = async ({
  params,
}) => ({
  props: {
    recipe: await getJson(`/recipes/${Number(params?.id)}`),
  },
});

export default function RecipePage({ recipe }: Props) {
  return <ItemCard item={recipe} />;
}
