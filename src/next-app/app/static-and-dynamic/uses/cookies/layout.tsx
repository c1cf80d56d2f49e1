import { cookies } from 'next/headers';
import type { ReactNode } from 'react';

// The page below only returns a heading. This makes it dynamic.
export default async function ShopLayout({
  children,
}: {
  children: ReactNode;
}) {
  const currency = (await cookies()).get('currency');
  return (
    <>
      {children}
      <p>Prices are in {currency?.value ?? 'EUR'}.</p>
    </>
  );
}
