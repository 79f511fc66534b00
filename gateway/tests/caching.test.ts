import { hash } from 'node:crypto';
import { beforeEach, describe, expect, test } from 'vitest';
import { Invalidations } from '../src/cache/invalidations.ts';
import { ResponseCache } from '../src/transport/http/response-cache.ts';
import { codesOf, skipAhead, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, community } = library;
const JOINED = '{ books { title stars } }';
const shared = await library.share();
const greetingFor = (name) => `{ hello(name: "${name}") }`;

beforeEach(() => {
  shelf.cacheControl = 'max-age=600, public';
  reviews.cacheControl = 'max-age=60, public';
});

describe('responses and fetches', () => {
  test('are kept for the shortest age among their parts, and each part for its own', async () => {
    const { post, metrics } = await library.open();
    skipAhead(0);
    const first = await post({ query: JOINED });
    expect(first.headers.get('cache-control')).toBe('max-age=60, public');

    skipAhead(45);
    const second = await post({ query: JOINED });
    expect([second.text, second.headers.get('cache-control')]).toEqual([first.text, 'max-age=15, public']);
    expect(await metrics()).toMatch(/reply_cache_total\{outcome="hit".*\} 1/);

    skipAhead(20);
    await post({ query: JOINED });
    expect([shelf.requests.length, reviews.requests.length]).toEqual([1, 2]);
  });

  test('take the strictest scope, and a private part is never stored', async () => {
    reviews.cacheControl = 'max-age=900, private';
    const { post } = await library.open();
    skipAhead(0);
    await post({ query: JOINED });
    expect((await post({ query: JOINED })).headers.get('cache-control')).toBe('max-age=600, private');
    expect([shelf.requests.length, reviews.requests.length]).toEqual([1, 2]);
  });

  test.each([
    [{ 'cache-control': 'max-age=10, s-maxage=100' }, 'max-age=10, s-maxage=100, public', 100],
    [{ 'cache-control': 's-maxage=100' }, 'max-age=0, s-maxage=100, public', 100],
    [{ 'cache-control': 'max-age=100, s-maxage=0' }, 'max-age=100, s-maxage=0, public', 0],
    [{ 'cache-control': 'max-age=100', age: '70' }, 'max-age=30, public', 30],
    [{ 'cache-control': 'max-age=100', age: '170' }, 'no-store', 0],
  ])('with %j are passed on as "%s", and kept for %i s', async (headers, cacheControl, seconds) => {
    shelf.headers = headers;
    const query = greetingFor(cacheControl);
    skipAhead(0);
    expect((await shared.post({ query })).headers.get('cache-control')).toBe(cacheControl);
    skipAhead(Math.max(0, seconds - 1));
    await shared.post({ query });
    expect(shelf.requests).toHaveLength(seconds > 0 ? 1 : 2);
    skipAhead(1);
    await shared.post({ query });
    expect(shelf.requests).toHaveLength(seconds > 0 ? 2 : 3);
  });

  test('are the same for a query whose Accept lists streams beside JSON', async () => {
    const { post, metrics } = await library.open();
    const accept = 'application/graphql-response+json, application/json, text/event-stream, multipart/mixed';
    await post({ query: JOINED }, { accept });
    const { headers } = await post({ query: JOINED }, { accept });
    expect(headers.get('content-type')).toMatch(/^application\/graphql-response\+json/);
    expect(headers.get('cache-control')).toMatch(/^max-age=\d+, public$/);
    expect(await metrics()).toMatch(/reply_cache_total\{outcome="hit".*\} 1/);
  });

  test('do not keep a hash and its text from registering again', async () => {
    const { post } = await library.open({ PERSISTED_QUERY_CACHE_MB: '1' });
    const hashOf = (query) => ({ extensions: { persistedQuery: { version: 1, sha256Hash: hash('sha256', query) } } });
    const register = (query) => post({ query, ...hashOf(query) });
    await register(JOINED);
    for (let n = 0; n < 6; n += 1) await register(`{ motto } # ${String(n).repeat(100_000)}`);
    expect(codesOf((await post(hashOf(JOINED))).body)).toEqual(['PERSISTED_QUERY_NOT_FOUND']);
    await register(JOINED);
    expect((await post(hashOf(JOINED))).body.data.books).toHaveLength(3);
  });

  test('differ by variables and by operation', async () => {
    const { post } = await library.open();
    const query = 'query A($n: String) { hello(name: $n) } query B { motto }';
    const ask = async (operationName, n) => (await post({ query, operationName, variables: { n } })).body.data;
    expect([await ask('A', 'x'), await ask('A', 'y'), await ask('B', 'x')]).toEqual([
      { hello: 'Hello x' },
      { hello: 'Hello y' },
      { motto: 'Read on' },
    ]);
  });

  test('are never kept with an error, whatever the subgraph says', async () => {
    const { post } = await library.open();
    reviews.failing.add('summary b1');
    const failed = await post({ query: '{ books { summary } }' });
    expect([codesOf(failed.body), failed.headers.get('cache-control')]).toEqual([['UPSTREAM_UNAVAILABLE'], 'no-store']);
    reviews.failing.clear();
    expect(codesOf((await post({ query: '{ books { summary } }' })).body)).toEqual([]);
  });

  test('keep text in any script', async () => {
    const { query } = await library.open();
    const ask = async () => (await query('query ($n: String) { hello(name: $n) }', { n: 'Rós 宇多田 📚' })).data.hello;
    expect([await ask(), await ask()]).toEqual(['Hello Rós 宇多田 📚', 'Hello Rós 宇多田 📚']);
    expect(shelf.requests).toHaveLength(1);
  });

  test('keep their warnings', async () => {
    const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' }];
    shelf.rewrite = (result) => ({ ...result, extensions: { warnings } });
    const { query } = await library.open();
    for (const text of ['{ motto }', '{ motto }', '{ motto me }'])
      expect((await query(text)).extensions).toEqual({ warnings });
    expect(shelf.requests).toHaveLength(1);
  });

  test('stay within their size in bytes', async () => {
    const sizes = { REPLY_CACHE_MB: '1', FETCH_CACHE_MB: '1', OPERATION_CACHE_MB: '1' };
    const { query, metrics } = await library.open(sizes);
    const ask = (n) => query(`{ hello(name: "${n}${'x'.repeat(30_000)}") }`);
    for (let n = 0; n < 25; n += 1) await ask(n);
    const page = await metrics();
    for (const cache of ['reply', 'fetch', 'operation']) {
      const bytes = Number(new RegExp(`cache_bytes\\{cache="${cache}".*\\} (\\d+)`).exec(page)[1]);
      expect(bytes, cache).toBeGreaterThan(800_000);
      expect(bytes).toBeLessThanOrEqual(1024 * 1024);
    }
    await ask(24);
    expect(shelf.requests).toHaveLength(25);
    await ask(0);
    expect(shelf.requests).toHaveLength(26);
  });
});

test('what is in use outlasts a stream of one-off queries', async () => {
  const { query } = await library.open({ REPLY_CACHE_MB: '1', FETCH_CACHE_MB: '1' });
  await query('{ motto }');
  await query('{ motto }');
  for (let n = 0; n < 12; n += 1) await query('query ($n: String) { hello(name: $n) }', { n: `${n}`.padEnd(60_000) });
  await query('{ motto }');
  expect(shelf.requests).toHaveLength(13);
});

test('a cached response goes only to clients whose keys meet the same checks', () => {
  const cache = new ResponseCache(1, new Invalidations());
  const result = { freshness: { expiresAt: Number.POSITIVE_INFINITY }, cacheTags: [] };
  const clients = [undefined, {}, { maxCost: 5 }, { maxCost: 6 }, { isExemptFromSafelist: true }].map((key) => ({
    key,
  }));
  const servedAfter = (client, key) => {
    cache.reserve(key, client)({ body: '{}' }, { result });
    return clients.flatMap((other, at) => (cache.get(key, other) ? at : []));
  };
  expect(clients.map((client, at) => servedAfter(client, `query ${at}`))).toEqual([[0, 1], [0, 1], [2], [3], [4]]);
});

describe('a viewer', () => {
  test('gets the public part from the cache, and never the part of another', async () => {
    community.cacheControl = 'max-age=600, public';
    const { post } = await library.open();
    for (const viewer of ['first', 'second', undefined, 'first']) {
      const { body, headers } = await post(
        { query: '{ book(id: "b1") { title savedBy } }' },
        viewer && { authorization: viewer },
      );
      expect(body.data.book).toEqual({ title: 'One', savedBy: viewer ?? null });
      expect(headers.get('cache-control')).toBe('no-store');
    }
    expect([shelf.requests.length, community.requests.length]).toEqual([1, 4]);
  });

  test('reads a write at once, even past a cached response and a fetch in flight', async () => {
    const { query } = await library.open();
    await query('{ motto }');
    const release = shelf.hold();
    const earlier = query('{ motto hello }');
    await expect.poll(() => shelf.requests.length).toBe(2);
    shelf.gate = undefined;

    await query('mutation { setMotto(text: "New") }');
    expect((await query('{ motto }')).data.motto).toBe('New');
    expect((await query('{ motto hello }')).data.motto).toBe('New');
    release();
    await earlier;
    expect((await query('{ motto hello }')).data.motto).toBe('New');
  });
});

test('a GET carries an ETag, and is answered with 304 while its data is the same', async () => {
  const { get } = await library.open();
  const { headers } = await get({ query: '{ motto }' });
  const etag = headers.get('etag');
  expect(headers.get('cache-control')).toMatch(/^max-age=\d+, public$/);

  for (const held of [etag, `"other", W/${etag}`]) {
    const again = await get({ query: '{ motto }' }, { 'if-none-match': held });
    expect([again.status, again.text, again.headers.get('etag')]).toEqual([304, '', etag]);
  }
  shelf.state.motto = 'New';
  skipAhead(601);
  const changed = await get({ query: '{ motto }' }, { 'if-none-match': etag });
  expect([changed.status, changed.body.data.motto]).toEqual([200, 'New']);
});

test('a cached response is no way round CSRF prevention or the rate limit', async () => {
  const { post } = await library.open({ RATE_LIMIT_PER_MINUTE: '2' });
  await post({ query: '{ motto }' });
  expect((await post({ query: '{ motto }' }, { 'content-type': 'text/plain' })).status).toBe(415);
  expect((await post({ query: '{ motto }' })).status).toBe(429);
});
