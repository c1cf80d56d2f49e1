import { gql, ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { useQuery as useApolloQuery } from '@apollo/client/react';
import { QueryClient, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import useSWR from 'swr';

const get = (url) => fetch(url).then((response) => response.json());
const queryClient = new QueryClient();
const client = new ApolloClient({
  link: new HttpLink({ uri: '/api/graphql' }),
  cache: new InMemoryCache(),
});
const USER = gql('{ user(id: 3) { name } }');

export function Libraries() {
  const swr = useSWR('/api/users/1', get);
  const query = useQuery({ queryKey: ['user'], queryFn: () => get('/api/users/2') }, queryClient);
  const apollo = useApolloQuery(USER, { client });
  return <output>{[swr.data?.name, query.data?.name, apollo.data?.user.name].join()}</output>;
}

/** Reconnects for ever, and never cleans up. */
export function LeakySocket() {
  const [message, setMessage] = useState('');
  useEffect(() => {
    (function connect() {
      const socket = new WebSocket('/api/price');
      socket.onmessage = (event) => setMessage(event.data);
      socket.onclose = connect;
    })();
    fetch('/api/users');
  }, []);
  return <output>{message}</output>;
}
