import Link from 'next/link';

export default function HomePage() {
  return (
    <>
      <h1>Festival</h1>
      <Link href="/metadata-and-prefetching/broken/link/concert">
        Concert
      </Link>
    </>
  );
}
