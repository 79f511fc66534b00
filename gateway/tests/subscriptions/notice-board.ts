import { EventEmitter, on } from 'node:events';
import { createServer } from 'node:http';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { listen } from '@backline/service';
import { GraphQLError, parse } from 'graphql';
import { createHandler } from 'graphql-http/lib/use/http';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';

export const NOTICE_BOARD_SDL = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@tag"])
  directive @cacheControl(scope: CacheControlScope) on FIELD_DEFINITION | OBJECT
  enum CacheControlScope { PUBLIC, PRIVATE }
  type Query { me: String @cacheControl(scope: PRIVATE) }
  type Mutation { sign: Boolean }
  type Subscription { noticed(topic: String = "news"): Notice, removed: ID, count: Int @tag(name: "backline/state") }
  type Notice { text: String, book: Book }
  type Book @key(fields: "id") {
    id: ID!
    reader: String @cacheControl(scope: PRIVATE)
    isMine: Boolean @cacheControl(scope: PRIVATE)
  }`;

export const failure = (code, more) => new GraphQLError(`It is ${code}.`, { extensions: { code, ...more } });

const viewerOf = ({ headers }) => headers.authorization ?? headers.cookie ?? null;

/** A subgraph with subscriptions that is told the viewer, on nothing but the standard libraries. */
export async function startNoticeBoard(sdl = NOTICE_BOARD_SDL) {
  const bus = new EventEmitter().setMaxListeners(0);

  function follow({ headers }, topic, first = []) {
    board.payers.push(headers['x-client-tag']);
    const refusal = board.refusals.get(headers['x-client-tag']) ?? board.refusal;
    if (refusal) throw refusal;
    const events = on(bus, topic);
    return {
      [Symbol.asyncIterator]() {
        return this;
      },
      return: () => events.return(),
      async next() {
        const event = first.length > 0 ? { value: first.splice(0) } : await events.next();
        if (event.value?.[0] instanceof Error || event.value?.[0] === null) await events.return();
        if (event.value?.[0] instanceof Error) throw event.value[0];
        return event.done || event.value[0] === null ? { done: true } : { value: event.value[0] };
      },
    };
  }

  const resolvers = {
    Query: { me: (_, __, context) => viewerOf(context) },
    Mutation: { sign: () => board.sign() },
    Subscription: {
      noticed: { subscribe: (_, { topic }, context) => follow(context, topic), resolve: (notice) => notice },
      count: { subscribe: (_, __, context) => follow(context, 'count', [board.count]), resolve: (count) => count },
      removed: { subscribe: (_, __, context) => follow(context, 'removed'), resolve: (id) => id },
    },
    Book: {
      reader: (_, __, context) => viewerOf(context),
      isMine: (_, __, context) => viewerOf(context) === 'owner',
    },
  };
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers }]);
  const server = createServer(createHandler({ schema, context: ({ headers }) => ({ headers }) }));
  const sockets = new WebSocketServer({ server });
  useServer(
    {
      schema,
      onConnect: ({ extra }) => extra.request.headers['x-subgraph-secret'] === 'between us',
      context: (_context, _id, { extensions }) => ({ headers: extensions?.headers ?? {} }),
    },
    sockets,
  );
  const origin = await listen(server, 0, '127.0.0.1');

  const board = {
    url: `${origin}/graphql`,
    sockets: sockets.clients,
    count: 0,
    refusal: undefined,
    /** By client tag. */
    refusals: new Map(),
    /** The client tag of each try to subscribe. */
    payers: [],
    sign: () => true,
    /** How many subscriptions it holds. */
    held: (topic = 'news') => bus.listenerCount(topic),
    /** An error ends the subscriptions with that error, and null completes them. */
    emit: (event, topic = 'news') => bus.emit(topic, event),
    post: (text, id = 'b1') => board.emit({ text, book: { id } }),
    start: () => listen(server, Number(new URL(origin).port), '127.0.0.1'),
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
  return board;
}
