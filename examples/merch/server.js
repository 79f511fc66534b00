import { readFileSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { GraphQLError, parse } from 'graphql';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { resolvers } from './shop.js';

const { HOST = '127.0.0.1', PORT = '4200', GATEWAY_URL = 'http://127.0.0.1:4000' } = process.env;

const gatewayKeys = createRemoteJWKSet(new URL('/.well-known/jwks.json', GATEWAY_URL));

/**
 * The gateway signs a token for each fetch, good for this subgraph alone. It names the listener only when the fetch
 * touches a field that needs one, and by then the gateway has checked their scopes.
 * @param {{ req: import('node:http').IncomingMessage }} call
 * @returns {Promise<import('./shop.js').Context>}
 */
async function context({ req }) {
  try {
    const { payload } = await jwtVerify(String(req.headers['backline-token']), gatewayKeys, { audience: 'merch' });
    return { listener: payload.sub };
  } catch {
    const extensions = { code: 'UNAUTHENTICATED', http: { status: 401 } };
    throw new GraphQLError('Only the gateway may call this subgraph.', { extensions });
  }
}

const typeDefs = parse(readFileSync(new URL('schema.graphql', import.meta.url), 'utf8'));
const server = new ApolloServer({
  schema: buildSubgraphSchema([{ typeDefs, resolvers }]),
  includeStacktraceInErrorResponses: false,
});
const { url } = await startStandaloneServer(server, { context, listen: { host: HOST, port: Number(PORT) } });
console.log(`merch is at ${url}graphql`);
