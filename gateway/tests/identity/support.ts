import { hash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { composeServices } from '@apollo/composition';
import { openRuntime, stubServer } from '@backline/service/testing';
import { parse } from 'graphql';
import { createClient } from 'graphql-ws';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { settings, startGateway } from '../../src/index.ts';
import { startSubgraph } from '../support/subgraph-server.ts';
import { SHOP, startShop } from './shop.ts';

const COMMUNITY = { typeDefs: parse('type Query { me: String }') };
const { supergraphSdl: SUPERGRAPH } = composeServices([
  { name: 'community', url: 'http://127.0.0.1:1', ...COMMUNITY },
  { name: 'shop', url: 'http://127.0.0.1:1', typeDefs: SHOP },
]);

const NOT_YET = { __typename: 'FetchError', code: 'RETRY_LATER', message: 'Not yet.' };

/** Serves the supergraph, and `keys`, each of which is sent as its name followed by "-key". */
function startRegistry(keys) {
  const version = (__typename, value) => ({ __typename, id: hash('sha1', JSON.stringify(value)), ...value });
  const listed = (key) => ({
    scopes: [],
    isExemptFromSafelist: false,
    hash: hash('sha256', `${key.name}-key`),
    ...key,
  });
  return stubServer(() => ({
    body: {
      data: {
        routerConfig: version('RouterConfigResult', { minDelaySeconds: 60, supergraphSdl: SUPERGRAPH }),
        persistedQueries: { __typename: 'Unchanged', id: '0', minDelaySeconds: 60 },
        clientKeys: keys ? version('ClientKeysResult', { minDelaySeconds: 0.05, keys: keys.map(listed) }) : NOT_YET,
      },
    },
  }));
}

/** A gateway before the shop, and a community whose introspection answers from `accounts`. Both may be changed later. */
export async function openShop({ keys = [], ...environment } = {}) {
  const [shop, community, registry] = await Promise.all([startShop(), startSubgraph(COMMUNITY), startRegistry(keys)]);
  const folder = mkdtempSync(join(tmpdir(), 'backline-shop-'));
  onTestFinished(async () => {
    vi.useRealTimers();
    await Promise.all([shop.stop(), community.stop(), registry.close()]);
    rmSync(folder, { recursive: true });
  });
  const accounts = { ada: { sub: '1', scope: 'write' }, bob: { sub: '2', scope: 'write admin' } };
  const asked = [];
  community.introspect = (token, headers) => {
    asked.push({ token, headers });
    return { active: token in accounts, ...accounts[token] };
  };

  async function openGateway(more = {}) {
    const runtime = await openRuntime(settings, {
      PORT: '0',
      MAX_EVENT_LOOP_DELAY_MS: '0',
      APOLLO_UPLINK_URL: registry.origin,
      APOLLO_KEY: 'service:shop:key',
      APOLLO_GRAPH_REF: 'shop@current',
      UPLINK_COPY_DIR: folder,
      COMMUNITY_SUBGRAPH_URL: community.url,
      SHOP_SUBGRAPH_URL: shop.url,
      ...environment,
      ...more,
    });
    onTestFinished(() => runtime.close());
    const origin = await startGateway(runtime);
    shop.gateway ??= origin;
    const post = (query, headers) =>
      fetch(`${origin}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ query }),
      });
    return {
      origin,
      runtime,
      post,
      /** The one field's value, or else its error's code. */
      async ask(field, headers) {
        const { data, errors } = await (await post(`{ ${field} }`, headers)).json();
        return data?.[field] ?? errors?.[0].extensions.code;
      },
      /** The list that results are added to, and at last the errors that end it. */
      subscribe(selection, connectionParams) {
        const url = `${origin.replace('http', 'ws')}/graphql`;
        const client = createClient({ url, connectionParams, webSocketImpl: WebSocket, retryAttempts: 0 });
        const results = [];
        const sink = { next: (result) => results.push(result), error: (end) => results.push({ end }), complete() {} };
        const leave = client.subscribe({ query: `subscription { ${selection} }` }, sink);
        onTestFinished(() => client.dispose());
        return Object.defineProperty(results, 'leave', { value: leave });
      },
    };
  }
  return { shop, community, accounts, asked, keys, openGateway, ...(await openGateway()) };
}

export const as = (token) => ({ authorization: `Bearer ${token}` });
export const withKey = (name) => ({ 'x-api-key': `${name}-key` });
