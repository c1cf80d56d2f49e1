import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import '@/globals.css';

// The empty icon saves the browser from asking for one.
export const metadata: Metadata = { icons: 'data:,' };

export default function RootLayout({
  children,
}: {
  children: ReactNode;
}) {
  return (
    <html lang="en">
      <body>
        <main className="demo-root">{children}</main>
      </body>
    </html>
  );
}
