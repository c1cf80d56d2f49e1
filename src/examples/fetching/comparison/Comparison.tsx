import { useQuery } from '@tanstack/react-query';
import useSWR from 'swr';
import { getJson } from '../shared/api';
import type { User } from '../shared/types';
import { useFetch } from '../shared/use-fetch';
import { Name } from './Name';

// "via" only labels the request, so that it can be counted.
const url = (via: string) => `/api/users/1?via=${via}`;

function WithEffect() {
  const { data, error, retry } = useFetch<User>(url('effect'));
  return <Name user={data} error={error} onRetry={retry} />;
}

function WithSwr() {
  const { data, error, mutate } = useSWR(url('swr'), getJson<User>);
  return <Name user={data} error={error} onRetry={mutate} />;
}

function WithQuery() {
  const { data, error, refetch } = useQuery({
    queryKey: ['user', 1],
    queryFn: () => getJson<User>(url('query')),
  });
  return <Name user={data} error={error} onRetry={refetch} />;
}

const WAYS = {
  Effect: WithEffect,
  SWR: WithSwr,
  'TanStack Query': WithQuery,
};

export function Comparison({ copies = 1 }: { copies?: number }) {
  return Object.entries(WAYS).map(([title, Way]) => (
    <div
      key={title}
      className="row"
      role="group"
      aria-label={title}
    >
      <strong style={{ width: 120 }}>{title}</strong>
      {Array.from({ length: copies }, (_, index) => (
        <Way key={index} />
      ))}
    </div>
  ));
}
