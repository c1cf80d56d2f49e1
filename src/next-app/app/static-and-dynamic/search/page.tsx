import { Suspense } from 'react';
import { SearchTerm } from '@/app/static-and-dynamic/search/SearchTerm';

export default function SearchPage() {
  return (
    <>
      <h1>Search</h1>
      <Suspense fallback={<p className="skeleton">Loading…</p>}>
        <SearchTerm />
      </Suspense>
    </>
  );
}
