import {
  ApolloClient,
  HttpLink,
  InMemoryCache,
} from '@apollo/client';
import { ApolloProvider } from '@apollo/client/react';
import type { ReactNode } from 'react';

const client = new ApolloClient({
  link: new HttpLink({ uri: '/api/graphql' }),
  cache: new InMemoryCache(),
  devtools: { enabled: false },
});

export function GraphqlProvider(props: { children: ReactNode }) {
  return <ApolloProvider client={client} {...props} />;
}
