import { EventEmitter, on } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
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
  type Subscription { noticed(topic: String = "news"): Notice, count: Int @tag(name: "backline/state") }
  type Notice { text: String, book: Book }
  type Book @key(fields: "id") {
    id: ID!
    reader: String @cacheControl(scope: PRIVATE)
    isMine: Boolean @cacheControl(scope: PRIVATE)
  }`;

export const failure = (code) => new GraphQLError(`It is ${code}.`, { extensions: { code } });

const viewerOf = ({ headers }) => headers.authorization ?? headers.cookie ?? null;

/** A subgraph with subscriptions that is told the viewer, on nothing but the standard libraries. */
export async function startNoticeBoard(sdl = NOTICE_BOARD_SDL) {
  const bus = new EventEmitter().setMaxListeners(0);

  function follow(topic, first = []) {
    const { refusal } = board;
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
      noticed: { subscribe: (_, { topic }) => follow(topic), resolve: (notice) => notice },
      count: { subscribe: () => follow('count', [board.count]), resolve: (count) => count },
    },
    Book: {
      reader: (_, __, context) => viewerOf(context),
      isMine: (_, __, context) => viewerOf(context) === 'owner',
    },
  };
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers }]);
  const answer = createHandler({ schema, context: ({ headers }) => ({ headers }) });
  const server = createServer(async (request, response) => {
    if (request.url !== '/introspect') return answer(request, response);
    const token = new URLSearchParams(await text(request)).get('token');
    board.introspected.push(token);
    if (board.accounts === 'down') return response.writeHead(503).end();
    response.end(JSON.stringify({ active: token in board.accounts, ...board.accounts[token] }));
  });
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
    /** What introspection says of each token. */
    accounts: {},
    introspected: [],
    count: 0,
    refusal: undefined,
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
