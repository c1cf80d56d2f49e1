import Link from 'next/link';
import type { ReactNode } from 'react';

export default function CoastLayout({
  children,
}: {
  children: ReactNode;
}) {
  return (
    <>
      <nav className="row">
        <Link href="/loading-and-errors/loading-file">Coast</Link>
        <Link href="/loading-and-errors/loading-file/tides">
          Tides
        </Link>
      </nav>
      {children}
    </>
  );
}
