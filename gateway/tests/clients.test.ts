import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { Defer20220824Handler } from '@apollo/client/incremental';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { Client, cacheExchange, fetchExchange } from '@urql/core';
import { createClient } from 'graphql-ws';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openLive, TEXT } from './subscriptions/support.ts';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, community } = library;
const gateway = await library.share();
const DEFERRED = '{ book(id: "b1") { id title ... @defer { summary } } }';
const SUMMARY = 'short: One, 100, Oslo';
const MULTIPART = { accept: 'multipart/mixed;deferSpec=20220824, application/json' };

const apolloWith = (link) =>
  new ApolloClient({ link, cache: new InMemoryCache(), incrementalHandler: new Defer20220824Handler() });
const urqlAt = (url, options) => new Client({ url, exchanges: [cacheExchange, fetchExchange], ...options });

/** The list that an observable's results are added to. */
function collect(observable) {
  const results = [];
  const subscription = observable.subscribe((result) => results.push(result));
  onTestFinished(() => subscription.unsubscribe());
  return results;
}

const post = (query, headers, signal, url = gateway.url) =>
  fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
    signal,
  });

const partsOf = (text) => text.match(/^\{.*\}(?=\r\n--graphql)/gm).map((part) => JSON.parse(part));

describe.each([
  ['Apollo Client', (query) => apolloWith(new HttpLink({ uri: gateway.url })).watchQuery({ query: gql(query) })],
  [
    'Apollo Client by GET',
    (query) => apolloWith(new HttpLink({ uri: gateway.url, useGETForQueries: true })).watchQuery({ query: gql(query) }),
  ],
  ['urql', (query) => urqlAt(gateway.url).query(query, {})],
  ['urql by POST', (query) => urqlAt(gateway.url, { preferGetMethod: false }).query(query, {})],
])('%s', (_name, watch) => {
  test('gets a plain query', async () => {
    const results = collect(watch('{ hello }'));
    await expect.poll(() => results.at(-1)?.data).toEqual({ hello: 'Hello reader' });
  });

  test('shows the first part while a deferred one is still awaited', async () => {
    const release = reviews.hold();
    const results = collect(watch(DEFERRED));
    await expect.poll(() => results.at(-1)?.data?.book.title).toBe('One');
    expect(results.at(-1).data.book.summary).toBeUndefined();
    release();
    await expect.poll(() => results.at(-1).data.book.summary).toBe(SUMMARY);
  });
});

test('Apollo Client and urql send a mutation', async () => {
  const mutation = 'mutation { setMotto(text: "New") }';
  const results = [
    await apolloWith(new HttpLink({ uri: gateway.url })).mutate({ mutation: gql(mutation) }),
    await urqlAt(gateway.url).mutation(mutation, {}),
  ];
  expect(results).toMatchObject([{ data: { setMotto: 'New' } }, { data: { setMotto: 'New' } }]);
});

describe('a subscription', () => {
  test('reaches Apollo Client by multipart and by WebSocket, and urql by SSE, from one feed', async () => {
    const { url, board, settled, stop } = await openLive({ SUBSCRIBER_HEARTBEAT_MS: '1000' });
    const socket = createClient({ url: url.replace('http', 'ws'), retryAttempts: 0 });
    const lists = [
      ...[new HttpLink({ uri: url }), new GraphQLWsLink(socket)].map((link) =>
        apolloWith(link).subscribe({ query: gql(TEXT) }),
      ),
      urqlAt(url, { fetchSubscriptions: true }).subscription('subscription { noticed { text __typename } }', {}),
    ].map(collect);
    await expect.poll(() => board.held()).toBeGreaterThan(0);
    await settled(3, 1);
    for (const text of ['one', '--graphql\r\n']) {
      board.post(text);
      await expect.poll(() => lists.map((results) => results.at(-1)?.data?.noticed.text)).toEqual([text, text, text]);
    }
    await stop();
    await expect.poll(() => lists[0].at(-1).error?.message).toContain('Subscribe again');
  });
});

describe('@defer', () => {
  test.each([
    'application/json',
    '*/*',
    'multipart/mixed;incrementalSpec=v0.2, application/json',
    'multipart/mixed;q=0, application/json',
  ])('comes as one whole response to a client that accepts %s', async (accept) => {
    expect(await gateway.query(DEFERRED, {}, { accept })).toEqual({
      data: { book: { id: 'b1', title: 'One', summary: SUMMARY } },
    });
  });

  test('comes as one whole event over SSE and WebSocket', async () => {
    const { subscribe } = await openLive();
    for (const transport of ['sse', 'websocket']) {
      expect(await subscribe(transport, '{ hello ... @defer { me } }').ended()).toEqual([
        { data: { hello: 'Hello reader', me: null } },
      ]);
    }
  });

  test("gives a later part the viewer's credentials, its own errors, and no cacheability", async () => {
    shelf.cacheControl = 'max-age=60, public';
    community.introspect = () => ({ active: true, sub: 'ada' });
    reviews.failing.add('summary b2');
    const query = '{ book(id: "b2") { ... @defer { savedBy summary } id } }';
    const response = await post(query, { ...MULTIPART, authorization: 'ada' });
    expect(response.headers.get('content-type')).toBe('multipart/mixed;boundary="graphql";deferSpec=20220824');
    expect(response.headers.get('cache-control')).toContain('no-store');
    const text = await response.text();
    expect(text).toMatch(/\r\n--graphql--\r\n$/);
    expect(partsOf(text).flatMap(({ incremental = [] }) => incremental)).toMatchObject([
      { path: ['book'], data: { savedBy: 'ada', summary: null }, errors: [{ path: ['book', 'summary'] }] },
    ]);
  });

  test("holds its slot until the last part, which comes at its subgraph's deadline", async () => {
    const { url, query } = await library.open({ MAX_CONCURRENT_REQUESTS: '1', REVIEWS_SUBGRAPH_TIMEOUT_MS: '1500' });
    onTestFinished(reviews.hold());
    const response = await post(DEFERRED, MULTIPART, undefined, url);
    expect(codesOf(await query('{ hello }'))).toEqual(['OVERLOADED']);
    const errors = partsOf(await response.text()).flatMap(({ incremental = [] }) => incremental.flatMap(codesOf));
    expect([errors, codesOf(await query('{ hello }'))]).toEqual([['SUBGRAPH_UNAVAILABLE'], []]);
  });
});

describe('a client that leaves', () => {
  const idle = () => expect.poll(gateway.metrics).toMatch(/running_requests\{.*\} 0/);

  async function leave(query, subgraph, headers) {
    const controller = new AbortController();
    const response = post(query, headers, controller.signal).then((each) => each.text());
    await expect.poll(() => subgraph.requests).toHaveLength(1);
    return () => {
      controller.abort();
      return response.catch(() => {});
    };
  }

  test.each([
    ['a whole response', '{ book(id: "b3") { author { favourite { title } } } }', {}],
    ['a deferred part', '{ book(id: "b3") { id author { ... @defer { favourite { title } } } } }', MULTIPART],
  ])('before %s has its call aborted, and no other is made', async (_what, query, headers) => {
    onTestFinished(reviews.hold());
    await (await leave(query, reviews, headers))();
    await expect.poll(() => reviews.requests[0].wasAborted).toBe(true);
    await idle();
    expect(shelf.requests).toHaveLength(1);
    expect(gateway.runtime.logs).toEqual([]);
  });

  test('a query over WebSocket has its call aborted', async () => {
    const live = await openLive();
    onTestFinished(live.shelf.hold());
    const subscriber = live.subscribe('websocket', '{ motto }');
    await expect.poll(() => live.shelf.requests).toHaveLength(1);
    subscriber.leave();
    await expect.poll(() => live.shelf.requests[0].wasAborted, { timeout: 10_000 }).toBe(true);
  });

  test('does not abort a call that another client waits for', async () => {
    shelf.cacheControl = 'max-age=60, public';
    const release = shelf.hold();
    const go = await leave('{ motto }', shelf);
    const other = gateway.query('{ motto }');
    await expect.poll(gateway.metrics).toMatch(/running_requests\{.*\} 2/);
    await go();
    await gateway.query('{ me }');
    release();
    expect([await other, shelf.requests.length]).toEqual([{ data: { motto: 'Read on' } }, 1]);
  });

  test('does not abort its mutation', async () => {
    const release = community.hold();
    await (await leave('mutation { save(id: "b1") { id } }', community))();
    await gateway.query('{ hello }');
    release();
    await idle();
    expect(community.requests[0].wasAborted).toBe(false);
  });
});
