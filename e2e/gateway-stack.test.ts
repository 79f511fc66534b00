import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { listen } from '@backline/service';
import { buildClientSchema, getIntrospectionQuery, isAbstractType } from 'graphql';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { saveManualCode } from './support/manual.ts';
import { signIn } from './support/sign-in.ts';
import { openStack } from './support/stack.ts';

const spans = [];
const collector = createServer(async (request, response) => {
  for (const { resource, scopeSpans } of (await json(request)).resourceSpans) {
    const service = resource.attributes.find(({ key }) => key === 'service.name').value.stringValue;
    spans.push(...scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ ...span, service }))));
  }
  response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
});
const OTEL_EXPORTER_OTLP_ENDPOINT = await listen(collector, 0, '127.0.0.1');
const stack = await openStack({ environment: { OTEL_EXPORTER_OTLP_ENDPOINT, METRICS_PORT: '0', DEBUG_REQUESTS: '1' } });
afterAll(async () => {
  await stack.close();
  collector.close();
});

const EXPLAIN = { 'backline-explain': '1' };
const logsOf = (id, event) => stack.logs.filter((entry) => entry.requestId === id && entry.event === event);

test('a query that would call an upstream for each of 40,000 songs is refused with no call', async () => {
  stack.simulator.resetCalls();
  const { errors } = await stack.query(
    '{ songs(name: "Sun", limit: 200) { artist { songs(limit: 200) { lyrics } } } }',
  );
  expect(errors).toMatchObject([{ extensions: { code: 'QUERY_TOO_COMPLEX', limit: 'MAX_COST' } }]);
  expect(stack.simulator.calls()).toBe(0);
});

test('one request id and one trace run from the gateway to the upstream call', async () => {
  const traceId = 'ab'.repeat(16);
  const headers = { 'x-request-id': 'follow-me', traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` };
  await stack.query('{ albums(name: "Abbey Road", limit: 1) { name } }', {}, headers);

  await expect
    .poll(() => logsOf('follow-me', 'upstream-call'))
    .toMatchObject([{ service: 'catalog', upstream: 'itunes' }]);
  await expect.poll(() => logsOf('follow-me', 'request')).toMatchObject([{ service: 'gateway', outcome: 'ok' }]);

  const trace = () => spans.filter((span) => span.traceId === traceId);
  await expect.poll(() => trace().length).toBe(4);
  const chain = [];
  const parentOf = (child) => trace().find(({ spanId }) => spanId === child.parentSpanId);
  for (let span = trace().find(({ name }) => name === 'GET itunes'); span; span = parentOf(span)) {
    chain.unshift(`${span.service}: ${span.name}`);
  }
  expect(chain).toEqual(['gateway: gateway', 'gateway: POST catalog', 'catalog: catalog', 'catalog: GET itunes']);
});

test('an explanation shows each upstream call, and then the caches that spare it', async () => {
  const query = '{ songs(name: "Here Comes The Sun", limit: 1) { lyrics } }';
  const callsIn = ({ extensions }) =>
    extensions.explain.fetches.flatMap(({ upstreamCalls }) => upstreamCalls).filter(({ cached }) => !cached);
  const first = await stack.query(query, {}, EXPLAIN);
  expect(callsIn(first).map(({ upstream }) => upstream)).toEqual(['itunes', 'lrclib']);
  const second = await stack.query(query, {}, EXPLAIN);
  expect(second.extensions.explain.fetches.map(({ cached }) => cached)).toEqual([true, true]);
});

test("the SDL's hints set a response's age: the shortest of its fields, and none for community data", async () => {
  const cacheControlOf = async (query) => {
    const response = await fetch(`${stack.url}?${new URLSearchParams({ query })}`, {
      headers: { 'apollo-require-preflight': '1' },
    });
    expect((await response.json()).errors).toBeUndefined();
    return response.headers.get('cache-control');
  };
  const about = (fields) => cacheControlOf(`{ artists(name: "Blink-182", limit: 1) { ${fields} } }`);
  expect(await about('name songs(limit: 1) { lyrics }')).toMatch(/^max-age=3[56]\d\d, public$/);
  expect(await about('events(limit: 1) { weather { condition } }')).toMatch(/^max-age=[89]\d\d, public$/);
  expect(await about('songs(limit: 1) { likes }')).toBe('no-store');
});

test('a like shows at once to its author alone, while the music comes from the cache', async () => {
  const [author, other] = [await signIn(stack), await signIn(stack)];
  const ask = ({ headers }) =>
    stack.query('{ songs(name: "Wool Coat", limit: 1) { id isLiked } }', {}, { ...headers, ...EXPLAIN });
  const [{ id }] = (await ask(author)).data.songs;
  await stack.query('mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }', { id }, author.headers);

  const [own, others] = [await ask(author), await ask(other)];
  expect([own.data.songs[0].isLiked, others.data.songs[0].isLiked]).toEqual([true, false]);
  expect(others.extensions.explain.fetches).toMatchObject([
    { subgraph: 'catalog', cached: true },
    { subgraph: 'community', cached: false },
  ]);
});

test('a count is cached for the signed-out, and a write drops it at once', async () => {
  const id = String(stack.simulator.data.songNamed('Sun King').id);
  const ask = async () => {
    const { data, extensions } = await stack.query(`{ song(id: "${id}") { likes } }`, {}, EXPLAIN);
    return [data.song.likes, extensions.explain.fetches.at(-1).cached];
  };
  const { headers } = await signIn(stack);
  await expect.poll(ask).toEqual([0, true]);
  await stack.query('mutation ($id: ID!) { setLike(songId: $id, like: ADD) { id } }', { id }, headers);
  expect(await ask()).toEqual([1, false]);
});

test('whom a person follows, and their concerts, reach nobody else who asks the same, at the same time or later', async () => {
  const [fan, other] = [await signIn(stack), await signIn(stack)];
  const [artist] = (await stack.query('{ artists(name: "Blink-182", limit: 1) { id events { id } } }')).data.artists;
  await stack.query(`mutation { setFollow(artistId: "${artist.id}", follow: ADD) { id } }`, {}, fan.headers);
  const query = `{ person(id: "${fan.id}") { upcomingConcerts(limit: 1) { id } } }`;
  for (let round = 0; round < 2; round += 1) {
    const responses = await Promise.all([fan, other, {}].map(({ headers }) => stack.query(query, {}, headers)));
    expect(responses.map(({ data }) => data.person.upcomingConcerts)).toEqual([[artist.events[0]], null, null]);
  }
  const { headers } = await fetch(`${stack.url}?${new URLSearchParams({ query })}`, { headers: fan.headers });
  expect(headers.get('cache-control')).toBe('no-store');
});

describe("the manual's client code", async () => {
  const manual = await saveManualCode(stack.url);
  afterAll(manual.remove);
  const songId = String(stack.simulator.data.songNamed('Here Comes the Sun').id);

  test.each([
    ['search.ts', 'Sun King\n'],
    ['urql.ts', 'The Beatles\n'],
    ['defer.ts', 'streaming false\ncomplete true\n'],
    ['listens.ts', '0\n'],
  ])('%s prints %j', async (file, expected) => {
    const child = spawn(process.execPath, [manual.path(file), songId], { env: {} });
    const closed = once(child, 'close');
    onTestFinished(() => child.kill() && closed);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    await expect.poll(() => output).toBe(expected);
  });

  test('lists the members of every union and interface', async () => {
    const schema = buildClientSchema((await stack.query(getIntrospectionQuery())).data);
    const types = Object.values(schema.getTypeMap()).filter(isAbstractType);
    const { possibleTypes } = await import(manual.path('apollo.ts'));
    expect(new Map(Object.entries(possibleTypes).map(([name, members]) => [name, new Set(members)]))).toEqual(
      new Map(types.map((type) => [type.name, new Set(schema.getPossibleTypes(type).map(String))])),
    );
  });

  test('is still trying to connect, every few seconds, after an hour', async () => {
    let attempts = 0;
    const refuse = () => {
      attempts += 1;
      const socket = { close() {} };
      queueMicrotask(() => socket.onclose({ code: 1006, reason: '' }));
      return socket;
    };
    vi.stubGlobal('WebSocket', new Proxy(WebSocket, { construct: refuse }));
    onTestFinished(() => vi.useRealTimers().unstubAllGlobals());
    const { socket } = await import(manual.path('socket.ts'));
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    socket.subscribe({ query: 'subscription { pinAdded { id } }' }, { next() {}, error() {}, complete() {} });
    await vi.advanceTimersByTimeAsync(3_600_000);
    attempts = 0;
    await vi.advanceTimersByTimeAsync(30_000);
    expect(attempts).toBeGreaterThanOrEqual(3);
  });
});

test('subgraphs answer only holders of the secret', async () => {
  for (const url of Object.values(stack.subgraphUrls)) {
    const headers = { 'content-type': 'application/json', 'x-subgraph-secret': 'a guess' };
    expect((await fetch(url, { method: 'POST', headers, body: '{"query":"{ __typename }"}' })).status).toBe(401);
  }
});

test('each process serves its metrics on a port of its own', async () => {
  await stack.query('query Counted { artists(name: "The Beatles") { name } }');
  const pageOf = async (name) => (await fetch(stack.metricsUrls[name])).text();
  expect(await pageOf('gateway')).toMatch(/backline_gateway_request_seconds_count\{.*operation="Counted"/);
  const catalog = await pageOf('catalog');
  for (const name of ['call_seconds_count', 'cache_total', 'budget_left', 'breaker_open']) {
    expect(catalog).toMatch(new RegExp(`backline_upstream_${name}\\{.*upstream="itunes"`));
  }
});

test('SIGTERM lets the gateway and the service behind it finish what they began', async () => {
  stack.simulator.resetCalls();
  const release = stack.simulator.hold('itunes');
  const response = stack.query('{ artists(name: "Slow Loris Orchestra", limit: 1) { name } }');
  await expect.poll(() => stack.simulator.calls('itunes')).toBe(1);
  const stopped = Promise.all([stack.stop('gateway', 'SIGTERM'), stack.stop('catalog', 'SIGTERM')]);
  for (const url of [stack.url, stack.subgraphUrls.catalog]) {
    await expect
      .poll(() =>
        fetch(new URL('/healthz', url)).then(
          () => 'open',
          () => 'closed',
        ),
      )
      .toBe('closed');
  }
  release();
  expect(await response).toEqual({ data: { artists: [{ name: 'Slow Loris Orchestra' }] } });
  await stopped;
});
