import type { AppProps } from 'next/app';
import '@/globals.css';

export default function App({ Component, pageProps }: AppProps) {
  return (
    <main className="demo-root">
      <Component {...pageProps} />
    </main>
  );
}
