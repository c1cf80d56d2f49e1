import Head from 'next/head';
import { CafeLayout } from '@/components/page-routes/CafeLayout';

export default function HoursPage() {
  return (
    <>
      <Head>
        <title>Opening hours</title>
      </Head>
      <h1>Open every day</h1>
    </>
  );
}

HoursPage.Layout = CafeLayout;
