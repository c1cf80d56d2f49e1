import type { GetStaticProps } from 'next';
import Link from 'next/link';
import { getJson, type Item } from '@/lib/api';

interface Props {
  guides: Item[];
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const guides = await getJson<Item[]>('/guides');
  return { props: { guides } };
};

export default function GuidesPage({ guides }: Props) {
  return (
    <ul>
      {guides.map(({ id, title }) => (
        <li key={id}>
          <Link href={`/guides/${id}`}>{title}</Link>
        </li>
      ))}
    </ul>
  );
}
