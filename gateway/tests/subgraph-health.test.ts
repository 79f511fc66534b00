import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Breaker, PROBE_TIMEOUT_MS } from '../src/fetch/breaker.ts';
import { Shares } from '../src/fetch/shares.ts';
import { library as definitions } from './support/library.ts';
import { codesOf, useLibrary } from './support/library-graph.ts';
import { startSubgraph } from './support/subgraph-server.ts';

const library = await useLibrary();
const { reviews, community } = library;
const SUMMARY = '{ book(id: "b1") { title summary } }';

function respondWith(subgraph, status, body) {
  subgraph.rewrite = (_result, response) => {
    response.statusCode = status;
    return body;
  };
}

describe("a subgraph's refusal of a whole request", async () => {
  const gateway = await library.share();
  const refusal = (code, message = 'No.') => ({ errors: [{ message, extensions: { code } }] });

  test.each([
    [401, 'UNAUTHENTICATED'],
    [200, 'UNAUTHENTICATED'],
    [403, 'FORBIDDEN'],
    [429, 'RATE_LIMITED'],
  ])('with status %i keeps its code %s', async (status, code) => {
    respondWith(community, status, refusal(code));
    expect(await gateway.query('{ me hello }')).toMatchObject({
      data: { me: null, hello: 'Hello reader' },
      errors: [{ message: 'No.', path: ['me'], extensions: { code } }],
    });
  });

  test('keeps its code in a fetch of entities too', async () => {
    respondWith(reviews, 403, refusal('FORBIDDEN'));
    expect(codesOf(await gateway.query(SUMMARY))).toEqual(['FORBIDDEN']);
  });

  test("is an outage if it is of the gateway's secret", async () => {
    respondWith(community, 401, refusal('UNAUTHENTICATED', 'This subgraph needs the x-subgraph-secret header.'));
    expect(codesOf(await gateway.query('{ me }'))).toEqual(['SUBGRAPH_UNAVAILABLE']);
  });
});

describe('a breaker', () => {
  test('opens after ten failures in a row, and is closed by a probe of its own', async () => {
    const { query, metrics, runtime } = await library.open();
    respondWith(reviews, 502, 'Bad gateway');
    reviews.probeStatus = 502;
    for (let count = 0; count < 12; count += 1) expect(codesOf(await query(SUMMARY))).toEqual(['SUBGRAPH_UNAVAILABLE']);
    expect(await metrics()).toMatch(/breaker_open\{subgraph="reviews".*\} 1/);
    expect(reviews.requests).toHaveLength(10);
    await reviews.reset();
    await expect.poll(metrics, { timeout: 10_000 }).toMatch(/breaker_open\{subgraph="reviews".*\} 0/);
    expect([reviews.requests.length, codesOf(await query(SUMMARY))]).toEqual([0, []]);
    const events = runtime.logs.map(({ event }) => event).filter((event) => event?.startsWith('breaker'));
    expect(events).toEqual(['breaker-opened', 'breaker-closed']);
  });

  test('when open, lets nobody wait for a call that is still in flight', async () => {
    const { query } = await library.open();
    const release = reviews.hold();
    const early = query(SUMMARY);
    await expect.poll(() => reviews.requests).toHaveLength(1);
    Object.assign(reviews, { gate: undefined, probeStatus: 502 });
    respondWith(reviews, 502, 'Bad gateway');
    for (let count = 0; count < 10; count += 1) await query('{ books { summary } }');
    expect(codesOf(await query(SUMMARY))).toEqual(['SUBGRAPH_UNAVAILABLE']);
    release();
    await early;
  });

  test('probes a slow subgraph on a connection that is free', async () => {
    const { query } = await library.open({ REVIEWS_SUBGRAPH_CONNECTIONS: '1' });
    const release = reviews.hold();
    const slow = query(SUMMARY);
    await expect.poll(() => reviews.probes, { timeout: 10_000 }).toBe(1);
    release();
    expect(codesOf(await slow)).toEqual([]);
  });

  describe('with calls that get no answer', () => {
    function breakerWith(subgraph) {
      vi.useFakeTimers();
      const probe = () =>
        new Promise((resolve) =>
          subgraph.isFrozen ? setTimeout(resolve, PROBE_TIMEOUT_MS, 'late') : resolve('answered'),
        );
      return new Breaker(probe, () => {});
    }

    test.each([0, 400, 999, 1000])(
      'opens within 5 s of a freeze at %i ms, and lets no call through until a thaw',
      async (ms) => {
        const subgraph = { isFrozen: true };
        const breaker = breakerWith(subgraph);
        breaker.begin();
        await vi.advanceTimersByTimeAsync(ms);
        breaker.end('answered');
        breaker.begin();
        await vi.advanceTimersByTimeAsync(4600);
        for (let tenth = 0; tenth < 300; tenth += 1) {
          expect(breaker.begin()).toBe(false);
          await vi.advanceTimersByTimeAsync(100);
        }
        subgraph.isFrozen = false;
        await vi.advanceTimersByTimeAsync(4000);
        expect(breaker.begin()).toBe(true);
      },
    );

    test('stays closed while probes are answered, however many calls are late', async () => {
      const breaker = breakerWith({ isFrozen: false });
      for (let call = 0; call < 20; call += 1) {
        expect(breaker.begin()).toBe(true);
        await vi.advanceTimersByTimeAsync(15_000);
        breaker.end('late');
      }
    });
  });

  test("stays closed for a subgraph's own errors, for requests that it turns away, and while it restarts", async () => {
    const { query } = await library.open();
    reviews.failing.add('summary b1');
    for (let count = 0; count < 11; count += 1) await query(SUMMARY);
    respondWith(reviews, 431, '');
    for (let count = 0; count < 11; count += 1) await query(SUMMARY);
    await reviews.stop();
    for (let count = 0; count < 11; count += 1) await query(SUMMARY);
    await reviews.reset();
    expect(codesOf(await query(SUMMARY))).toEqual([]);
  });
});

test('a subgraph that has moved is released, once the request that began before has been answered', async () => {
  const moved = await startSubgraph(definitions.reviews);
  const old = await startSubgraph(definitions.reviews);
  onTestFinished(() => Promise.all([moved.stop(), old.stop()]));
  // Otherwise an idle connection would soon end by itself.
  old.headers = moved.headers = { 'keep-alive': 'timeout=600' };
  const SUPERGRAPH = library.write('moving.graphql', library.sdl.replace(reviews.url, old.url));
  const { query, metrics } = await library.open({ SUPERGRAPH, SUPERGRAPH_POLL_MS: '20' });
  respondWith(old, 502, 'Bad gateway');
  old.probeStatus = 502;
  for (let count = 0; count < 10; count += 1) await query(SUMMARY);
  expect(await metrics()).toMatch(/breaker_open\{subgraph="reviews".*\} 1/);

  library.write('moving.graphql', library.sdl.replace(reviews.url, moved.url));
  await expect.poll(async () => codesOf(await query(SUMMARY)), { timeout: 10_000 }).toEqual([]);
  await expect.poll(old.connections).toBe(0);
  expect(await metrics()).not.toMatch(/breaker_open\{subgraph="reviews".*\} 1/);

  const release = library.shelf.hold();
  library.shelf.requests.length = 0;
  const early = query(SUMMARY);
  await expect.poll(() => library.shelf.requests).toHaveLength(1);
  library.write('moving.graphql', library.sdl);
  await expect.poll(moved.connections, { timeout: 10_000 }).toBe(0);
  release();
  expect(codesOf(await early)).toEqual([]);
});

describe("a subgraph's share of the request slots", () => {
  test('keeps a hung one from turning unrelated queries away', async () => {
    const { query, metrics } = await library.open({ MAX_CONCURRENT_REQUESTS: '4' });
    const release = reviews.hold();
    const held = [query(SUMMARY), query(SUMMARY)];
    await expect.poll(metrics).toMatch(/fetches_total\{subgraph="shelf"/);
    await expect.poll(metrics).toMatch(/running_requests\{.*\} 2/);
    await query('{ hello }');
    for (let count = 0; count < 4; count += 1) {
      expect(await query(SUMMARY)).toMatchObject({
        data: { book: { title: 'One', summary: null } },
        errors: [{ extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: 'reviews' } }],
      });
    }
    expect(await query('{ hello }')).toEqual({ data: { hello: 'Hello reader' } });
    release();
    expect((await Promise.all(held)).flatMap(codesOf)).toEqual([]);
    expect(codesOf(await query(SUMMARY))).toEqual([]);
  });

  test('is half of what the others leave, and counts a request once', () => {
    const shares = new Shares(1000);
    const fill = (subgraph) => Array.from({ length: 1000 }, () => []).filter((each) => shares.enter(subgraph, each));
    const taken = ['a', 'b', 'c'].map(fill);
    expect(taken.map(({ length }) => length)).toEqual([500, 250, 125]);
    expect(shares.enter('a', taken[0][0])).toBe(true);
  });
});
