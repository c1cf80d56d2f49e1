import type { GetStaticPaths, GetStaticProps } from 'next';

// No page is built ahead, so getStaticProps runs on a request.
export const getStaticPaths: GetStaticPaths = () => ({
  paths: [],
  fallback: 'blocking',
});

export const getStaticProps: GetStaticProps = () => ({
  notFound: true,
  redirect: { destination: '/static-props/menu', permanent: false },
});

export default function OldMenuPage() {
  return null;
}
