import { describe, expect, test } from 'vitest';
import { Shares } from '../src/fetch/shares.ts';
import { codesOf, skipAhead, useLibrary } from './support/library-graph.ts';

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
  test('opens after ten failures in a row, probes once a second, and closes when a probe succeeds', async () => {
    const { query, metrics, runtime } = await library.open();
    const ask = async (times) => {
      for (let count = 1; count < times; count += 1) await query(SUMMARY);
      return [codesOf(await query(SUMMARY)), reviews.requests.length];
    };
    skipAhead(0);
    respondWith(reviews, 502, 'Bad gateway');
    expect(await ask(12)).toEqual([['SUBGRAPH_UNAVAILABLE'], 10]);
    expect(await metrics()).toMatch(/breaker_open\{subgraph="reviews".*\} 1/);
    skipAhead(1);
    expect(await ask(2)).toEqual([['SUBGRAPH_UNAVAILABLE'], 11]);
    reviews.rewrite = undefined;
    skipAhead(1);
    expect(await ask(2)).toEqual([[], 13]);
    const events = runtime.logs.map(({ event }) => event).filter((event) => event.startsWith('breaker'));
    expect(events).toEqual(['breaker-opened', 'breaker-closed']);
  });

  test("stays closed for a subgraph's own errors, for requests that it turns away, and while it restarts", async () => {
    const { query } = await library.open();
    skipAhead(0);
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
