import type { AppProps } from 'next/app';
import { Fragment, type FC, type PropsWithChildren } from 'react';
import '@/globals.css';

interface Props extends AppProps {
  /** The page. It may name a layout to be wrapped in. */
  Component: AppProps['Component'] & {
    Layout?: FC<PropsWithChildren>;
  };
}

export default function App({ Component, pageProps }: Props) {
  const Layout = Component.Layout ?? Fragment;
  return (
    <main className="demo-root">
      <Layout>
        <Component {...pageProps} />
      </Layout>
    </main>
  );
}
