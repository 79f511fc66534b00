import { createClient } from 'graphql-ws';
import { afterAll, describe, expect, test } from 'vitest';
import {
  addCacheTags,
  addWarning,
  badInput,
  currentScope,
  forEntity,
  PublicError,
  requestHeader,
  setting,
} from '../src/index.ts';
import { defineService, fromParent } from '../src/subgraph/index.ts';
import { openSubgraph } from '../src/testing/index.ts';

let contexts = 0;
const shelf = defineService({
  name: 'shelf',
  schema: new URL('./fixtures/shelf.graphql', import.meta.url),
  settings: { SHELF_KEY: setting.secret() },
  open: () => ({
    context: () => ({ number: ++contexts }),
    routes: {
      async '/echo'({ body }) {
        if (body.word === 'rude') throw badInput('word', 'must be polite');
        return { word: body.word.toUpperCase() };
      },
    },
  }),
  resolvers: {
    Record: {
      ...fromParent('id'),
      stock({ id }, _arguments, _context, info) {
        addCacheTags('stock');
        return forEntity(info, async () => {
          await Promise.resolve();
          addCacheTags(`stock:${id}`);
          if (id === 'down') addWarning({ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' });
          if (id === 'throttled') addWarning({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'depot' });
          if (id === 'lost') throw new PublicError('NOT_FOUND', 'Lost.');
          return 1;
        });
      },
    },
    Query: {
      records: (_parent, { limit }) => Array.from({ length: limit }, (_, id) => ({ id })),
      human: (_parent, { first }) => first,
      newest: () => [],
      cheap: () => [],
      aisle: () => requestHeader('Shelf-Aisle'),
      patchy() {
        addWarning({ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' });
        addWarning({ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' });
        return { id: 1 };
      },
      broken() {
        throw new Error('http://depot.internal/?key=open%2Fsesame refused open/sesame');
      },
      refused() {
        throw new PublicError('FORBIDDEN', 'Not yours.');
      },
    },
    Subscription: {
      cutShort: {
        async *subscribe(_parent, { isPublic }) {
          yield { cutShort: 1 };
          throw isPublic ? new PublicError('OVERLOADED', 'Too slow.') : new Error('depot.internal is gone');
        },
      },
      clientTag: {
        async *subscribe() {
          yield currentScope().clientTag;
        },
        resolve: (atSource) => `${atSource} ${currentScope().clientTag}`,
      },
      contextNumber: {
        async *subscribe() {
          yield* [1, 2];
        },
        resolve: (_event, _arguments, context) => context.number,
      },
    },
  },
});

const subgraph = await openSubgraph(shelf, { SUBGRAPH_SECRET: 'between-us', SHELF_KEY: 'open/sesame' });
const url = await subgraph.listen();
afterAll(() => subgraph.close());

test('a caller without the secret is refused, but may ask for health', async () => {
  const response = await subgraph.request('{ records { id } }', {}, { 'x-subgraph-secret': 'guess' });
  expect(response.status).toBe(401);
  expect(response.body.data).toBeUndefined();
  expect((await fetch(new URL('/healthz', url))).status).toBe(200);
  expect((await fetch(new URL('/readyz', url))).status).toBe(200);
});

test('the previous secret is accepted too, and nothing that only resembles either', async () => {
  const rotating = await openSubgraph(shelf, {
    SUBGRAPH_SECRET: 'new-one',
    SUBGRAPH_SECRET_PREVIOUS: 'old',
    SHELF_KEY: 'k',
  });
  const statusWith = async (secret) =>
    (await rotating.request('{ __typename }', {}, { 'x-subgraph-secret': secret })).status;
  expect(await Promise.all(['new-one', 'old', 'new-on', 'olds', 'odd', ''].map(statusWith))).toEqual([
    200, 200, 401, 401, 401, 401,
  ]);
  await rotating.close();
});

test.each([
  ['limit: 0', '`limit` must be from 1 to 200.'],
  ['limit: 201', '`limit` must be from 1 to 200.'],
  ['since: "2027-02-29"', '`since` must be a real date, as YYYY-MM-DD.'],
  ['since: 20270228', '`since` must be a real date, as YYYY-MM-DD.'],
])('%s fails its own field and no other', async (argument, message) => {
  const { data, errors } = await subgraph.query(`{ bad: records(${argument}) { id } records(limit: 1) { id } }`);
  expect(data).toEqual({ bad: null, records: [{ id: '0' }] });
  expect(errors).toMatchObject([{ message, path: ['bad'], extensions: { code: 'BAD_USER_INPUT' } }]);
});

test.each([
  ['human(first: "Ada", limit: 5000)', undefined],
  ['cheap(limit: 5000) { id }', undefined],
  ['newest(count: 200, days: ["2028-02-29"]) { id }', undefined],
  ['newest(count: 201) { id }', '`count` must be from 1 to 200.'],
  ['newest { id }', 'Exactly one of these must be given: `count`.'],
  ['newest(count: 1, days: ["2028-02-29", "soon"]) { id }', '`days` must be a real date, as YYYY-MM-DD.'],
])('only what sizes a list is a page size: %s', async (field, message) => {
  expect((await subgraph.query(`{ ${field} }`)).errors?.[0].message).toBe(message);
});

test('a response varies by the headers that were read for it, sent or not', async () => {
  const sent = await subgraph.request('{ aisle }', {}, { 'shelf-aisle': 'B' });
  expect([sent.body.data.aisle, sent.headers.vary]).toEqual(['B', 'shelf-aisle']);
  expect((await subgraph.request('{ aisle }')).headers.vary).toBe('shelf-aisle');
  expect((await subgraph.request('{ records { id } }', {}, { 'shelf-aisle': 'B' })).headers.vary).toBeUndefined();
});

test("a service's own route takes a form, from the same callers, and masks what it throws", async () => {
  const post = async (form, secret = 'between-us', path = '/echo') => {
    const init = { method: 'POST', headers: { 'x-subgraph-secret': secret }, body: new URLSearchParams(form) };
    const response = await fetch(new URL(path, url), init);
    const body = await response.json();
    return [response.status, body.word ?? body.errors?.[0].message];
  };
  expect(await post({ word: 'a b&c' })).toEqual([200, 'A B&C']);
  expect(await post({ word: 'rude' })).toEqual([400, '`word` must be polite.']);
  expect(await post({})).toEqual([500, 'Internal server error.']);
  expect((await post({ word: 'a' }, 'guess'))[0]).toBe(401);
  expect((await post({ query: '{ aisle }' }, 'between-us', '/graphql'))[0]).toBe(415);
});

test('an unexpected error is masked in the response, and logged with its request id and no key', async () => {
  const { errors } = await subgraph.query('{ broken refused }', {}, { 'x-request-id': 'abc-1' });
  expect(errors.map(({ message, extensions }) => [message, extensions])).toEqual([
    ['Internal server error.', { code: 'INTERNAL_SERVER_ERROR' }],
    ['Not yours.', { code: 'FORBIDDEN' }],
  ]);
  expect(subgraph.runtime.logs.at(-1)).toMatchObject({
    requestId: 'abc-1',
    err: { message: 'http://depot.internal/?key=[redacted] refused [redacted]' },
  });
});

test('hints set how long a response is cached, a warning makes it brief, and an error forbids it', async () => {
  expect((await subgraph.request('{ records { id } }')).headers['cache-control']).toBe('max-age=600, public');
  const warned = await subgraph.request('{ patchy { id } }');
  expect(warned.headers['cache-control']).toBe('max-age=5, public');
  expect(warned.body.extensions).toEqual({ warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' }] });
  expect((await subgraph.request('{ records { id } refused }')).headers['cache-control']).toBe('no-store');
});

describe('notes for each entity', () => {
  const stockOf = (...ids) =>
    subgraph.request('query ($r: [_Any!]!) { _entities(representations: $r) { ... on Record { stock } } }', {
      r: ids.map((id) => ({ __typename: 'Record', id })),
    });

  test("one's warning or failure leaves its neighbours their age, and the response has the least of all", async () => {
    const { headers, body } = await stockOf('fine', 'down');
    const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' }];
    expect(headers['cache-control']).toBe('max-age=5, public');
    expect(body.extensions).toEqual({
      warnings,
      cacheTags: ['stock', 'stock:fine', 'stock:down'],
      entities: [
        { maxAge: 600, cacheTags: ['stock', 'stock:fine'], warnings: [] },
        { maxAge: 5, cacheTags: ['stock', 'stock:down'], warnings },
      ],
    });
    const failed = await stockOf('fine', 'lost');
    expect([failed.headers['cache-control'], failed.body.extensions.entities[0].maxAge]).toEqual(['no-store', 600]);
  });

  test("a throttled client's fallback is kept for nobody", async () => {
    const { headers, body } = await stockOf('fine', 'throttled');
    expect(headers['cache-control']).toBe('no-store');
    expect(body.extensions.entities.map(({ maxAge }) => maxAge)).toEqual([600, 0]);
  });

  test('are left out when all are alike', async () => {
    expect((await stockOf('fine', 'fine')).body.extensions).toEqual({ cacheTags: ['stock', 'stock:fine'] });
  });

  test('outside `_entities` they hold for the whole response', async () => {
    const { extensions } = await subgraph.query('{ records { stock } }');
    expect(extensions).toEqual({ cacheTags: ['stock', 'stock:0', 'stock:1'] });
  });
});

describe('subscriptions', () => {
  const events = async (connectionParams, query = 'subscription { contextNumber }') => {
    const client = createClient({ url: url.replace('http', 'ws'), connectionParams, retryAttempts: 0 });
    return Array.fromAsync(client.iterate({ query }));
  };

  test('each event gets a context of its own', async () => {
    const [first, second] = await events({ 'x-subgraph-secret': 'between-us' });
    expect(second.data.contextNumber).toBe(first.data.contextNumber + 1);
  });

  test("the source and each event spend their own client's share", async () => {
    const tagged = { 'x-subgraph-secret': 'between-us', 'x-client-tag': 'ann' };
    expect(await events(tagged, 'subscription { clientTag }')).toEqual([{ data: { clientTag: 'ann ann' } }]);
  });

  test.each([
    [true, 'Too slow.', 'OVERLOADED'],
    [false, 'Internal server error.', 'INTERNAL_SERVER_ERROR'],
  ])('the error that ends a stream is masked like any other (public: %s)', async (isPublic, message, code) => {
    const stream = events({ 'x-subgraph-secret': 'between-us' }, `subscription { cutShort(isPublic: ${isPublic}) }`);
    await expect(stream).rejects.toEqual([{ message, extensions: { code } }]);
  });

  test('a socket without the secret is closed', async () => {
    await expect(events({})).rejects.toMatchObject({ code: 4403 });
  });
});
