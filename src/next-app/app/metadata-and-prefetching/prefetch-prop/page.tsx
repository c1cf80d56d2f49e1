import Link from 'next/link';

export default function HomePage() {
  return (
    <nav>
      <Link
        href="/metadata-and-prefetching/static"
        prefetch={false}
      >
        Artist
      </Link>
      <Link
        href="/metadata-and-prefetching/dynamic"
        prefetch={true}
      >
        Concert
      </Link>
    </nav>
  );
}
