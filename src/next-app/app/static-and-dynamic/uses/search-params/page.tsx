interface Props {
  searchParams: Promise<{ q?: string | string[] }>;
}

export default async function SearchPage({ searchParams }: Props) {
  const { q = 'everything' } = await searchParams;
  return <h1>Results for {q}</h1>;
}
