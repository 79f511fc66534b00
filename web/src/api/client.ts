import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { timeout } from 'rxjs';
import { ENDPOINT } from '../browser/site.ts';
import { createCache } from './cache.ts';
import { DeferHandler } from './deferred.ts';
import { localeLink } from './locale.ts';
import { manifestOrder, persistedQueryLink, printAsRover } from './persisted-queries.ts';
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

/** Well past the gateway's own deadlines. A network that vanishes fails nothing by itself. */
const LONGEST_SILENCE_MS = 40_000;

const deadlineLink = new ApolloLink((operation, forward) =>
  forward(operation).pipe(timeout({ each: LONGEST_SILENCE_MS })),
);

// The gateway refuses a GET that a form on another site could have sent.
const httpLink = new HttpLink({ uri: ENDPOINT, print: printAsRover, headers: { 'apollo-require-preflight': 'true' } });

export const client = new ApolloClient({
  cache: createCache(),
  clientAwareness: { name: 'backline-web' },
  enhancedClientAwareness: { transport: false },
  documentTransform: manifestOrder,
  incrementalHandler: new DeferHandler(),
  link: ApolloLink.from([
    reportsLink,
    localeLink,
    persistedQueryLink,
    ApolloLink.split(
      ({ operationType }) => operationType === 'subscription',
      new GraphQLWsLink(socket),
      deadlineLink.concat(httpLink),
    ),
  ]),
  defaultOptions: {
    // `all` keeps the good fields of a response in which one failed. Asking again is cheap: the browser caches music.
    watchQuery: {
      errorPolicy: 'all',
      fetchPolicy: 'cache-and-network',
      nextFetchPolicy: 'cache-first',
      // Otherwise the cache's policies would not be shown what a refetch replaces.
      refetchWritePolicy: 'merge',
    },
    query: { errorPolicy: 'all', fetchPolicy: 'network-only' },
    mutate: { errorPolicy: 'all' },
  },
});
