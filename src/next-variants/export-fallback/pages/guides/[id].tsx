import type { GetStaticPaths, GetStaticProps } from 'next';
import { ItemCard } from '@/components/ItemCard';
import { getJson, type Item } from '@/lib/api';

interface Props {
  guide: Item;
}

export const getStaticPaths: GetStaticPaths = async () => {
  const guides = await getJson<Item[]>('/guides');
  const paths = guides.map(({ id }) => `/guides/${id}`);
  return { paths, fallback: 'blocking' };
};

export const getStaticProps: GetStaticProps<Props> = async ({
  params,
}) => {
  const guide = await getJson(`/guides/${Number(params?.id)}`);
  return { props: { guide } };
};

export default function GuidePage({ guide }: Props) {
  return <ItemCard item={guide} />;
}
