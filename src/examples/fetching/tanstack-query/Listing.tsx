import { useQuery } from '@tanstack/react-query';
import { getJson } from '../shared/api';
import { Failure } from '../shared/Failure';

interface Row {
  id: number;
  title: string;
}

export function Listing({ of }: { of: string }) {
  const { data, error, refetch } = useQuery({
    queryKey: [of],
    queryFn: ({ signal }) => getJson<Row[]>(`/api/${of}`, signal),
  });

  if (!data && error)
    return <Failure error={error} onRetry={refetch} />;
  if (!data) return <p className="skeleton">Loading…</p>;
  return (
    <ul>
      {data.map(({ id, title }) => (
        <li key={id}>{title}</li>
      ))}
    </ul>
  );
}
