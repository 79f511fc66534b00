import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { listen } from '@backline/service';
import { afterAll, expect, test } from 'vitest';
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
