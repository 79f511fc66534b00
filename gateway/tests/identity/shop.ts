import { EventEmitter, on } from 'node:events';
import { createServer } from 'node:http';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { listen } from '@backline/service';
import { parse } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';
import { useServer } from 'graphql-ws/use/ws';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { WebSocketServer } from 'ws';

export const SHOP = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@authenticated", "@requiresScopes"])
  scalar Long
  type Query {
    sign: String
    cart: String @authenticated
    scopes: String @authenticated
  }
  type Subscription {
    sales(serial: Long): Sale
    orders: String @authenticated
  }
  type Sale { item: String, serial: Long, offer: String @requiresScopes(scopes: [["write"]]) }`);

/** Another team's subgraph. It holds no secret, and over a WebSocket it looks only at the connection, as most servers do. */
export async function startShop() {
  const bus = new EventEmitter().setMaxListeners(0);
  async function contextOf(headers) {
    shop.requests.push(headers);
    const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', shop.gateway));
    const { payload } = await jwtVerify(headers['backline-token'], keys, { audience: 'shop' });
    return { ...payload, language: headers['x-language'] };
  }
  const subscribe = () => on(bus, 'sale');
  const resolvers = {
    Query: {
      sign: (_, __, { sub = 'everyone', language = 'en' }) => `Open to ${sub} (${language})`,
      cart: (_, __, { sub }) => `Cart of ${sub}`,
      scopes: (_, __, { scope }) => scope,
    },
    Subscription: {
      sales: { subscribe, resolve: ([item]) => ({ item }) },
      orders: { subscribe, resolve: ([item], _, { sub }) => `${item} for ${sub}` },
    },
    Sale: {
      item: ({ item }, _, { language }) => (language ? `${item} (${language})` : item),
      serial: () => JSON.rawJSON('9007199254740993'),
      offer: (_, __, { sub }) => `Offer for ${sub}`,
    },
  };
  const schema = buildSubgraphSchema([{ typeDefs: SHOP, resolvers }]);
  const server = createServer(createHandler({ schema, context: ({ headers }) => contextOf(headers) }));
  const sockets = new WebSocketServer({ server });
  sockets.on('connection', (socket) => socket.on('message', (message) => shop.messages.push(String(message))));
  useServer({ schema, context: ({ extra }) => contextOf(extra.request.headers) }, sockets);

  const shop = {
    url: `${await listen(server, 0, '127.0.0.1')}/graphql`,
    /** Whose keys it trusts. */
    gateway: undefined,
    /** The headers of each operation. */
    requests: [],
    messages: [],
    sockets: sockets.clients,
    held: () => bus.listenerCount('sale'),
    sell: (item) => bus.emit('sale', item),
    stop() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
  return shop;
}
