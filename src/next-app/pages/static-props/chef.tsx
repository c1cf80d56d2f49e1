import type { GetStaticProps } from 'next';
import { getChef } from '@/components/static-props/chef';

interface Props {
  chef: { name: string; speciality: string };
}

export const getStaticProps: GetStaticProps<Props> = async () => {
  const { name, speciality } = await getChef();
  return { props: { chef: { name, speciality } } };
};

export default function ChefPage({ chef }: Props) {
  return (
    <article className="card">
      <h1>{chef.name}</h1>
      <p className="badge">{chef.speciality}</p>
    </article>
  );
}
