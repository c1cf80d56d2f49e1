import { SearchTerm } from '@/app/static-and-dynamic/search/SearchTerm';

export default function SearchPage() {
  return (
    <>
      <h1>Search</h1>
      <SearchTerm />
    </>
  );
}
