import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Blog' };

// Reading the session here would make every page below dynamic.
export default function BlogLayout({
  children,
}: {
  children: ReactNode;
}) {
  return (
    <>
      <nav>
        <Link href="/blog">Blog</Link>
        <Link href="/blog/dashboard">Dashboard</Link>
      </nav>
      {children}
    </>
  );
}
