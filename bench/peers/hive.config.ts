// Hive Gateway with what its performance guide offers. CACHING=1 adds its response cache and both kinds of merging.
import { defineConfig } from '@graphql-hive/gateway';
import InMemoryLRUCache from '@graphql-mesh/cache-inmemory-lru';

process.on('disconnect', () => process.exit());
const { SUBGRAPH_SECRET = '', CACHING, HIVE_RUNTIME } = process.env;
const isCaching = CACHING === '1';

const runtime =
  HIVE_RUNTIME === 'router'
    ? { unifiedGraphHandler: (await import('@graphql-hive/router-runtime')).unifiedGraphHandler }
    : { jit: HIVE_RUNTIME === 'jit' };

export const gatewayConfig = defineConfig({
  ...runtime,
  logging: 'error',
  graphiql: false,
  landingPage: false,
  // A request id would make each subgraph request differ from the next, so that none could be merged.
  requestId: false,
  propagateHeaders: {
    fromClientToSubgraphs({ request, subgraphName }) {
      const authorization = subgraphName === 'community' && request.headers.get('authorization');
      return { 'x-subgraph-secret': SUBGRAPH_SECRET, ...(authorization && { authorization }) };
    },
  },
  transportEntries: { '*.http': { options: { deduplicateInflightRequests: isCaching } } },
  inboundInflightRequestDeduplication: isCaching,
  ...(isCaching && {
    // The default store holds too few entries for the mixed workload.
    cache: new InMemoryLRUCache({ max: 200_000 }),
    responseCaching: {
      session: (request: Request) => request.headers.get('authorization'),
      // It takes ages from the subgraphs' max-age, but does not read their no-store.
      ttlPerSchemaCoordinate: { 'Song.isLiked': 0 },
    },
  }),
});
