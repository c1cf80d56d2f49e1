import Head from 'next/head';
import { CafeLayout } from '@/components/page-routes/CafeLayout';

export default function HomePage() {
  return (
    <>
      <Head>
        <title>The café</title>
      </Head>
      <h1>Welcome</h1>
    </>
  );
}

HomePage.Layout = CafeLayout;
