// Stock @apollo/gateway on @apollo/server, with Apollo's response cache when CACHING is 1.
import { readFileSync } from 'node:fs';
import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import responseCachePlugin from '@apollo/server-plugin-response-cache';

interface Context {
  authorization: string | undefined;
}

process.env.APOLLO_TELEMETRY_DISABLED = 'true';
process.on('disconnect', () => process.exit());
const { SUPERGRAPH = '', SUBGRAPH_SECRET = '', CACHING, PORT } = process.env;

const gateway = new ApolloGateway({
  supergraphSdl: readFileSync(SUPERGRAPH, 'utf8'),
  buildService: ({ name, url }) =>
    new RemoteGraphQLDataSource<Context>({
      url,
      willSendRequest({ request, context: { authorization } }) {
        request.http?.headers.set('x-subgraph-secret', SUBGRAPH_SECRET);
        if (name === 'community' && authorization) request.http?.headers.set('authorization', authorization);
      },
    }),
});

const cache = responseCachePlugin<Context>({
  sessionId: async ({ contextValue }) => contextValue.authorization ?? null,
});

await startStandaloneServer(new ApolloServer<Context>({ gateway, plugins: CACHING === '1' ? [cache] : [] }), {
  listen: { host: '127.0.0.1', port: Number(PORT) },
  context: async ({ req }) => ({ authorization: req.headers.authorization }),
});
