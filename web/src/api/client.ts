import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { Defer20220824Handler } from '@apollo/client/incremental';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { ENDPOINT } from '../browser/site.ts';
import { createCache } from './cache.ts';
import { manifestOrder, persistedQueryLink } from './persisted-queries.ts';
import { reportsLink } from './reports.ts';
import { socket } from './socket.ts';

declare module '@apollo/client' {
  namespace ApolloClient.DeclareDefaultOptions {
    interface WatchQuery {
      errorPolicy: 'all';
    }
    interface Query {
      errorPolicy: 'all';
    }
    interface Mutate {
      errorPolicy: 'all';
    }
  }
}

// The gateway refuses a GET that a form on another site could have sent.
const httpLink = new HttpLink({ uri: ENDPOINT, headers: { 'apollo-require-preflight': 'true' } });

export const client = new ApolloClient({
  cache: createCache(),
  clientAwareness: { name: 'backline-web' },
  enhancedClientAwareness: { transport: false },
  documentTransform: manifestOrder,
  incrementalHandler: new Defer20220824Handler(),
  link: ApolloLink.from([
    reportsLink,
    persistedQueryLink,
    ApolloLink.split(({ operationType }) => operationType === 'subscription', new GraphQLWsLink(socket), httpLink),
  ]),
  defaultOptions: {
    // `all` keeps the good fields of a response in which one failed. Asking again is cheap: the browser caches music.
    watchQuery: { errorPolicy: 'all', fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' },
    query: { errorPolicy: 'all', fetchPolicy: 'network-only' },
    mutate: { errorPolicy: 'all' },
  },
});
