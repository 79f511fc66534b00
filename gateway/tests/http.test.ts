import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { describe, expect, test } from 'vitest';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, community } = library;
const FRIEND = 'https://friend.example';
const STRANGER = 'https://stranger.example';
const gateway = await library.share({ CORS_ORIGINS: `${FRIEND}/`, SUBGRAPH_SECRET: 'between-us-only' });

test("graphql-http's audit passes every MUST, SHOULD and MAY", async () => {
  const results = await auditServer({ url: gateway.url });
  expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
  expect(new Set(results.map(({ name }) => name.split(' ')[0]))).toEqual(new Set(['MUST', 'SHOULD', 'MAY']));
});

test.each([
  ['broken JSON', '{"query":'],
  ['a batch', '[{"query":"{ hello }"}]'],
  ['null', 'null'],
  ['variables that are no object', '{"query":"{ hello }","variables":[]}'],
])('%s is a bad request', async (_name, body) => {
  const response = await gateway.post(body);
  expect([response.status, codesOf(response.body)]).toEqual([400, ['BAD_REQUEST']]);
});

test.each([
  [{ query: 'query A { me } query B { me }' }, 'OPERATION_RESOLUTION_FAILURE'],
  [{ query: 'query A { me }', operationName: 'B' }, 'OPERATION_RESOLUTION_FAILURE'],
  [{ query: 'query ($id: ID!) { book(id: $id) { id } }', variables: { id: {} } }, 'BAD_USER_INPUT'],
  [{ query: 'query ($on: Boolean = true) { me @include(if: $on) }', variables: { on: null } }, 'BAD_USER_INPUT'],
  [{ query: 'subscription { bookSaved { id } }' }, 'BAD_REQUEST'],
])('%j gets %s', async (body, code) => {
  const response = await gateway.post(body, { accept: 'application/graphql-response+json' });
  expect([response.status, codesOf(response.body)]).toEqual([400, [code]]);
});

describe('CSRF prevention', () => {
  test.each([
    'text/plain',
    'application/x-www-form-urlencoded',
    'multipart/form-data',
    'text/plain; x=application/json',
  ])('refuses a POST of %s', async (type) => {
    expect((await gateway.post({ query: 'mutation { save(id: "b1") { id } }' }, { 'content-type': type })).status).toBe(
      415,
    );
    expect(library.calls()).toBe(0);
  });

  test('refuses a mutation by GET', async () => {
    const query = 'mutation { known: save(id: "b1") { id } }';
    for (const calls of [0, 1]) {
      const { status, headers } = await gateway.get({ query });
      expect([status, headers.get('allow'), library.calls()]).toEqual([405, 'POST', calls]);
      await gateway.post({ query });
    }
  });

  test("drops the cookie from another site's request", async () => {
    const viewerWith = async (headers) => (await gateway.query('{ me }', {}, { cookie: 'a=1', ...headers })).data.me;
    for (const headers of [{}, { origin: gateway.origin }, { origin: FRIEND }, { 'sec-fetch-site': 'same-origin' }]) {
      expect(await viewerWith(headers)).toBe('a=1');
    }
    for (const headers of [{ origin: STRANGER }, { origin: 'null' }, { 'sec-fetch-site': 'cross-site' }]) {
      expect(await viewerWith(headers)).toBeNull();
    }
  });
});

test('a plain GET is answered, and uses the cookie only if it shows that it is not from another site', async () => {
  const viewerWith = async (headers) => {
    const response = await fetch(`${gateway.url}?query={me}`, { headers: { cookie: 'a=1', ...headers } });
    return (await response.json()).data.me;
  };
  const proofs = [
    { 'apollo-require-preflight': '1' },
    { 'x-apollo-operation-name': 'Me' },
    { 'content-type': 'application/json' },
    { 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'none' },
    { 'sec-fetch-site': 'cross-site', origin: FRIEND },
  ];
  for (const headers of proofs) expect(await viewerWith(headers), JSON.stringify(headers)).toBe('a=1');
  const others = [
    {},
    { 'content-type': 'text/plain' },
    { 'sec-fetch-site': 'same-site' },
    { 'sec-fetch-site': 'cross-site' },
    { 'apollo-require-preflight': '1', origin: STRANGER },
  ];
  for (const headers of others) expect(await viewerWith(headers), JSON.stringify(headers)).toBeNull();
});

test.each([
  ['*/*', 200, 'application/json'],
  ['application/json;q=0.5, application/graphql-response+json', 200, 'application/graphql-response+json'],
  ['text/event-stream, application/json', 200, 'application/json'],
  ['text/event-stream, */*', 200, 'text/event-stream'],
  ['multipart/mixed', 200, 'application/json'],
  ['image/png', 406, 'application/json'],
])('a query that accepts %s gets %i and %s', async (accept, status, type) => {
  const headers = { accept, 'content-type': 'application/json' };
  const response = await fetch(gateway.url, { method: 'POST', headers, body: '{"query":"{ hello }"}' });
  expect([response.status, response.headers.get('content-type')]).toEqual([status, `${type}; charset=utf-8`]);
});

test('each part of a multipart response is plain application/json', async () => {
  const headers = { accept: 'multipart/mixed;deferSpec=20220824', 'content-type': 'application/json' };
  const body = JSON.stringify({ query: '{ hello ... @defer { me } }' });
  const parts = await (await fetch(gateway.url, { method: 'POST', headers, body })).text();
  expect(parts.match(/content-type.*/g)).toEqual(Array(2).fill('content-type: application/json'));
});

describe('CORS', () => {
  const preflight = async (url, origin) =>
    (await fetch(url, { method: 'OPTIONS', headers: { origin, 'access-control-request-headers': 'authorization' } }))
      .headers;

  test('lets in listed origins alone', async () => {
    expect(Object.fromEntries(await preflight(gateway.url, FRIEND))).toMatchObject({
      'access-control-allow-origin': FRIEND,
      'access-control-allow-headers': 'authorization',
      'access-control-allow-credentials': 'true',
    });
    for (const origin of [STRANGER, `${FRIEND}.stranger.example`]) {
      expect((await preflight(gateway.url, origin)).has('access-control-allow-origin')).toBe(false);
    }
  });

  test('is decided for each request, also when the response is cached', async () => {
    shelf.cacheControl = 'max-age=60, public';
    const allowed = async (origin) => (await gateway.post({ query: '{ cors: motto }' }, { origin })).headers;
    expect((await allowed(FRIEND)).get('access-control-allow-origin')).toBe(FRIEND);
    expect((await allowed(STRANGER)).get('access-control-allow-origin')).toBeNull();
    expect((await allowed(STRANGER)).get('vary')).toContain('origin');
  });

  test('with * lets any page read, but never with the cookie', async () => {
    const { url, query } = await library.open({ CORS_ORIGINS: '*' });
    const headers = await preflight(url, STRANGER);
    expect([headers.get('access-control-allow-origin'), headers.has('access-control-allow-credentials')]).toEqual([
      '*',
      false,
    ]);
    expect(await query('{ me }', {}, { origin: STRANGER, cookie: 'a=1' })).toEqual({ data: { me: null } });
  });
});

test('credentials and the address go to viewer subgraphs alone, and only those may set cookies', async () => {
  community.headers = { 'set-cookie': ['a=1', 'b=2'] };
  shelf.headers = { 'set-cookie': 'c=3' };
  const sent = {
    authorization: 'Bearer t',
    cookie: 'a=0',
    'x-client-address': '10.0.0.9',
    'x-subgraph-secret': 'guess',
    'x-user': 'root',
  };
  const { headers } = await gateway.post({ query: '{ me hello }' }, sent);
  expect(headers.getSetCookie()).toEqual(['a=1', 'b=2']);

  const [toViewer, toOther] = [community, shelf].map(({ requests }) => requests[0].headers);
  expect(toViewer).toMatchObject({ authorization: 'Bearer t', cookie: 'a=0', 'x-client-address': '127.0.0.1' });
  expect(Object.keys(toOther).filter((name) => name in sent)).toEqual(['x-subgraph-secret']);
  expect([toViewer['x-subgraph-secret'], toViewer['x-user']]).toEqual(['between-us-only', undefined]);
});

test('every response carries security headers, and /metrics is not public', async () => {
  const responses = [
    await gateway.post({ query: '{ hello }' }),
    await gateway.post('{'),
    await fetch(`${gateway.origin}/metrics`),
  ];
  expect(responses.map(({ status }) => status)).toEqual([200, 400, 404]);
  for (const { headers } of responses) {
    expect(headers.get('x-content-type-options')).toBe('nosniff');
    expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  }
});

describe('a connection is closed', async () => {
  const { origin } = await library.share({ REQUEST_TIMEOUT_MS: '150', IDLE_TIMEOUT_MS: '100' });

  test.concurrent.each([
    ['when it sends nothing', '', /^$|408/],
    ['when its headers are slow', 'POST /graphql HTTP/1.1\r\nhost: a\r\n', /408/],
    ['when its body is slow', 'POST /graphql HTTP/1.1\r\nhost: a\r\ncontent-length: 9\r\n\r\n{', /408/],
    ['when it sits idle', 'GET /healthz HTTP/1.1\r\nhost: a\r\n\r\n', /200 OK/],
  ])('%s', async (_name, sent, heard) => {
    const socket = connect(Number(new URL(origin).port), '127.0.0.1');
    await once(socket, 'connect');
    socket.write(sent);
    expect(await text(socket)).toMatch(heard);
  });
});

test.each([
  ['CORS_ORIGINS', 'friend.example'],
  ['TRUSTED_PROXIES', 'the-proxy'],
  ['SHELF_SUBGRAPH_URL', 'shelf:4000'],
  ['MAX_COST', 'lots'],
])('a bad %s is named at start', async (name, value) => {
  await expect(library.open({ [name]: value })).rejects.toThrow(`The setting ${name} must`);
});
