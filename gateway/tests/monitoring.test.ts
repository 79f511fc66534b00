import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews } = library;
const EXPLAIN = { 'backline-explain': '1' };

describe('metrics', () => {
  test('count by operation, subgraph, error code and cache outcome', async () => {
    shelf.cacheControl = 'max-age=60, public';
    reviews.failing.add('summary b1');
    const { query, metrics } = await library.open();
    for (const text of ['query Hi { hello }', 'query Hi { hello }', 'query Sum { books { summary } }', '{ nope }'])
      await query(text);
    const page = (await metrics()).replaceAll(/,?service="gateway",?/g, '');
    for (const line of [
      'request_seconds_count{operation="Hi",type="query",outcome="ok"} 2',
      'request_seconds_count{operation="Sum",type="query",outcome="error"} 1',
      'request_seconds_count{operation="none",type="none",outcome="refused"} 1',
      'fetch_seconds_count{subgraph="shelf",outcome="ok"} 2',
      'errors_total{code="UPSTREAM_UNAVAILABLE"} 1',
      'reply_cache_total{outcome="hit"} 1',
    ]) {
      expect(page).toContain(`backline_gateway_${line}`);
    }
  });

  test("count each client's use of deprecated fields, cached or not", async () => {
    shelf.cacheControl = 'max-age=60, public';
    const { query, metrics } = await library.open();
    for (const name of ['ios', 'ios', 'web'])
      await query('{ books { heading } }', {}, { 'apollographql-client-name': name });
    expect(await metrics()).toMatch(/deprecated_total\{field="Book.heading",client="ios".*\} 2\n.*client="web".*\} 1/);
  });

  test('have a bounded number of label values', async () => {
    const { query, metrics } = await library.open();
    for (let n = 0; n < 210; n += 1) {
      await query(`query Q${n} { books @skip(if: true) { heading } }`, {}, { 'apollographql-client-name': `c${n}` });
    }
    const page = await metrics();
    const values = (label) => new Set(page.match(new RegExp(`${label}="\\w+"`, 'g')));
    expect([values('operation').size, values('client').size]).toEqual([201, 51]);
    expect(values('operation')).toContain('operation="other"');
  });

  test('go to StatsD too', async () => {
    let heard = '';
    const statsd = createSocket('udp4', (packet) => (heard += packet)).bind(0, '127.0.0.1');
    onTestFinished(() => statsd.close());
    await once(statsd, 'listening');
    const { query, runtime } = await library.open({ STATSD_URL: `udp://127.0.0.1:${statsd.address().port}` });
    await query('query Hi { hello }');
    await runtime.close();
    await expect.poll(() => heard).toMatch(/backline_gateway_request:[\d.]+\|ms\|#.*operation:Hi/);
  });
});

describe('logs', () => {
  test('with DEBUG_REQUESTS have each call under the one request id, and no variables or credentials', async () => {
    const { post, runtime } = await library.open({ DEBUG_REQUESTS: '1' });
    const body = { query: 'query Q($id: ID!) { book(id: $id) { savedBy } }', variables: { id: 'b1' } };
    const id = (await post(body, { authorization: 'Bearer hush' })).headers.get('x-request-id');
    expect(runtime.logs).toMatchObject([
      { event: 'introspection-absent' },
      { event: 'subgraph-call', subgraph: 'shelf', requestId: id },
      { event: 'subgraph-call', subgraph: 'community', requestId: id },
      { event: 'request', operation: 'Q', outcome: 'ok', requestId: id },
    ]);
    expect(shelf.requests[0].headers['x-request-id']).toBe(id);
    expect(JSON.stringify(runtime.logs)).not.toMatch(/hush|"b1"/);
  });

  test("otherwise have only failures, under the client's own id", async () => {
    const { query, runtime } = await library.open();
    await reviews.stop();
    await query('{ books { summary } }', {}, { 'x-request-id': 'mine-1' });
    expect(runtime.logs).toMatchObject([{ level: 'warn', subgraph: 'reviews', requestId: 'mine-1' }]);
  });
});

describe('Backline-Explain', () => {
  test('adds the plan, the cost and each fetch, and never reaches another client', async () => {
    const upstreamCalls = [{ upstream: 'depot', target: '/books', durationMs: 3, cached: false }];
    shelf.cacheControl = reviews.cacheControl = 'max-age=60, public';
    shelf.rewrite = (result) => ({ ...result, extensions: { explain: { upstreamCalls } } });
    const { query } = await library.open();
    const text = '{ books { author { rank } } }';

    const { explain } = (await query(text, {}, EXPLAIN)).extensions;
    expect(explain).toMatchObject({
      plan: expect.stringContaining('Flatten(path: "books.@.author")'),
      cost: 22,
      fetches: [
        { subgraph: 'shelf', cached: false, durationMs: expect.any(Number), upstreamCalls },
        { subgraph: 'reviews', cached: false, entities: 2 },
      ],
    });
    expect(shelf.requests[0].headers['backline-explain']).toBe('1');
    expect(await query(text)).not.toHaveProperty('extensions');
    expect((await query(text, {}, EXPLAIN)).extensions.explain.fetches[0]).toMatchObject({
      cached: true,
      upstreamCalls: [],
    });
  });

  test('is ignored in production', async () => {
    const { query } = await library.open({ NODE_ENV: 'production', SUBGRAPH_SECRET: 'between-us-only' });
    expect(await query('{ hello }', {}, EXPLAIN)).toEqual({ data: { hello: 'Hello reader' } });
    expect(shelf.requests[0].headers).not.toHaveProperty('backline-explain');
  });
});
