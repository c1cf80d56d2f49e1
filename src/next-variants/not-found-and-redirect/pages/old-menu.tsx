import type { GetStaticProps } from 'next';

export const getStaticProps: GetStaticProps = () => ({
  notFound: true,
  redirect: { destination: '/menu', permanent: false },
});

export default function OldMenuPage() {
  return null;
}
