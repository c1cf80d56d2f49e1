'use client';

import { useSearchParams } from 'next/navigation';

export function SearchTerm() {
  const term = useSearchParams().get('q') ?? 'everything';
  return <p>Results for {term}</p>;
}
