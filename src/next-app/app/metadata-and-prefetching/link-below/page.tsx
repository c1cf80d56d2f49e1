import Link from 'next/link';

export default function HomePage() {
  return (
    <>
      <h1>Festival</h1>
      <p style={{ marginBottom: '300vh' }}>
        The link is far below.
      </p>
      <Link href="/metadata-and-prefetching/static">Artist</Link>
    </>
  );
}
