import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { ENDPOINT } from '../site.ts';
import { createCache } from './cache.ts';
import { manifestOrder, persistedQueryLink } from './persisted-queries.ts';
import { socket } from './socket.ts';
import { warningsLink } from './warnings.ts';

declare module '@apollo/client' {
  namespace ApolloClient.DeclareDefaultOptions {
    interface WatchQuery {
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
  link: ApolloLink.from([
    warningsLink,
    persistedQueryLink,
    ApolloLink.split(({ operationType }) => operationType === 'subscription', new GraphQLWsLink(socket), httpLink),
  ]),
  defaultOptions: {
    // `all` keeps the good fields of a reply in which one failed. Asking again is cheap: the browser caches music.
    watchQuery: { errorPolicy: 'all', fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' },
    mutate: { errorPolicy: 'all' },
  },
});
