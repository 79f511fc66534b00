import { describe, expect, test } from 'vitest';
import { codesOf, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, community } = library;
const PUBLIC = 'max-age=60, public';
const from = (address) => ({ 'x-forwarded-for': address });

/** Sends the query once for each set of headers, so that the others ask while the first one's fetch is in flight. */
async function askTogether(gateway, subgraph, text, [first, ...others]) {
  const release = subgraph.hold();
  const sent = subgraph.requests.length;
  const responses = [gateway.query(text, {}, first)];
  await expect.poll(() => subgraph.requests.length).toBeGreaterThan(sent);
  responses.push(...others.map((headers) => gateway.query(text, {}, headers)));
  await expect.poll(gateway.metrics).toMatch(new RegExp(`running_requests\\{.*\\} ${responses.length}\\b`));
  release();
  return Promise.all(responses);
}
const five = Array(5).fill({});

describe('a fetch in flight', () => {
  test('is shared if its response is public, even with no cache', async () => {
    shelf.cacheControl = PUBLIC;
    const gateway = await library.open({ REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0' });
    const responses = await askTogether(gateway, shelf, '{ books { title stars } }', five);
    expect(shelf.requests).toHaveLength(1);
    for (const { data } of responses) expect(data.books[2]).toEqual({ title: 'Three', stars: 3 });
  });

  test.each([
    [{ 'cache-control': 'no-store' }],
    [{ 'cache-control': '' }],
    [{ 'cache-control': 'max-age=0' }],
    [{ 'cache-control': 'max-age=60, no-cache' }],
    [{ 'cache-control': 'max-age=60, private' }],
    [{ 'cache-control': PUBLIC, vary: '*' }],
    [{ 'cache-control': PUBLIC, vary: 'Accept-Encoding, X-Client-Tag' }],
  ])('with %j gives each request a one-time token of its own, though they come from one address', async (headers) => {
    let issued = 0;
    Object.assign(shelf, { headers, rewrite: () => ({ data: { motto: `token ${++issued}` } }) });
    const responses = await askTogether(await library.open(), shelf, '{ motto }', five);
    expect(new Set(responses.map(({ data }) => data.motto)).size).toBe(5);
  });

  test('is not waited for once its query has proved private', async () => {
    const { query } = await library.open();
    await query('{ motto }');
    const release = shelf.hold();
    const responses = Promise.all(five.map(() => query('{ motto }')));
    await expect.poll(() => shelf.requests).toHaveLength(6);
    release();
    await responses;
  });

  test('is never a mutation, or what a viewer subgraph has not tagged', async () => {
    shelf.cacheControl = community.cacheControl = PUBLIC;
    const gateway = await library.open();
    await askTogether(gateway, community, '{ me }', five);
    await askTogether(gateway, shelf, 'mutation { setMotto(text: "x") }', five);
    expect([community.requests.length, shelf.requests.length]).toEqual([5, 5]);
  });

  test('is not shared when that is turned off, and calls then share a pool of connections', async () => {
    shelf.cacheControl = PUBLIC;
    const off = { MERGE_FETCHES: '0', REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', SHELF_SUBGRAPH_CONNECTIONS: '2' };
    const gateway = await library.open(off);
    await askTogether(gateway, shelf, '{ motto }', five);
    await gateway.query('{ motto }');
    expect(shelf.requests).toHaveLength(6);
    expect(new Set(shelf.requests.map(({ port }) => port)).size).toBe(2);
  });
});

describe("one client's throttled answer", () => {
  const warnings = [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'depot' }];

  test.each([
    ['an error', () => ({ errors: [{ message: 'Spent.', extensions: { code: 'RATE_LIMITED' } }] })],
    ['a fallback with a warning', (result) => ({ ...result, extensions: { warnings } })],
    ['a bare 429', (_result, response) => Object.assign(response, { statusCode: 429 }) && 'Slow down'],
  ])('as %s reaches nobody else, in flight or later, though the subgraph calls it public', async (_what, throttle) => {
    for (const [subgraph, text] of [
      [shelf, '{ motto }'],
      [reviews, '{ books { summary } }'],
    ]) {
      shelf.rewrite = undefined;
      shelf.cacheControl = reviews.cacheControl = PUBLIC;
      const isFirst = ({ headers }) => headers['x-client-tag'] === subgraph.requests[0].headers['x-client-tag'];
      subgraph.rewrite = (result, response, received) => (isFirst(received) ? throttle(result, response) : result);
      const settings = { TRUSTED_PROXIES: 'loopback' };
      const [together, inTurn] = [await library.open(settings), await library.open(settings)];
      const [first, second] = await askTogether(together, subgraph, text, [from('192.0.2.1'), from('192.0.2.2')]);
      subgraph.requests.length = 0;
      const { headers } = await inTurn.post({ query: text }, from('192.0.2.1'));
      const later = await inTurn.query(text, {}, from('192.0.2.2'));
      expect(Object.keys(first)).toHaveLength(2);
      expect([Object.keys(second), Object.keys(later), headers.get('cache-control')]).toEqual([
        ['data'],
        ['data'],
        'no-store',
      ]);
    }
  });
});

describe('a forwarded header', () => {
  const open = () => library.open({ FORWARD_HEADERS: 'Shop-Country,shop-trace' });
  const inCountry = (country, trace = 't') => ({ ...(country && { 'shop-country': country }), 'shop-trace': trace });
  const COUNTRIES = ['jp', undefined, 'de', 'jp', undefined];
  const SUMMARY = '{ book(id: "b1") { summary } }';

  function answerByCountry() {
    shelf.cacheControl = reviews.cacheControl = PUBLIC;
    reviews.headers = { vary: ['Accept-Encoding', 'Origin,Shop-Country'] };
    reviews.rewrite = (_result, _response, { headers }) => ({
      data: { _entities: [{ summary: headers['shop-country'] ?? null }] },
    });
  }
  const summariesIn = (responses) => responses.map(({ data }) => data.book.summary ?? undefined);

  test('keeps cached responses and entities apart only where `Vary` names it', async () => {
    answerByCountry();
    const { query, post, metrics } = await open();
    const responses = [];
    for (const [at, country] of COUNTRIES.entries())
      responses.push(await query(SUMMARY, {}, inCountry(country, `t${at}`)));
    expect(await metrics()).toMatch(/reply_cache_total\{outcome="hit".*\} 2/);
    for (const country of COUNTRIES) responses.push(await query(`query Other ${SUMMARY}`, {}, inCountry(country)));
    expect(summariesIn(responses)).toEqual([...COUNTRIES, ...COUNTRIES]);
    expect([shelf.requests.length, reviews.requests.length]).toEqual([1, 3]);
    expect((await post({ query: SUMMARY })).headers.get('vary')).toMatch(/shop-country/i);
  });

  test('keeps fetches in flight apart, even before any `Vary` has been seen', async () => {
    answerByCountry();
    const clients = COUNTRIES.map((country) => inCountry(country));
    expect(summariesIn(await askTogether(await open(), reviews, SUMMARY, clients))).toEqual(COUNTRIES);
  });

  test('is passed on only if it is listed', async () => {
    const response = await (await open()).query('{ motto }', {}, { ...inCountry('jp'), 'shop-other': 'x' });
    const { headers } = shelf.requests[0];
    expect([codesOf(response), headers['shop-country'], headers['shop-other']]).toEqual([[], 'jp', undefined]);
  });
});

describe('entity fetches that are made at once', () => {
  const IDS = ['b1', 'b2', 'b3', 'b1'];
  const FOUR = `{ ${IDS.map((id, at) => `book${at}: book(id: "${id}") { summary }`).join(' ')} }`;
  const NO_CACHES = { REPLY_CACHE_MB: '0', FETCH_CACHE_MB: '0', TRUSTED_PROXIES: 'loopback', FORWARD_HEADERS: 'shop' };
  const sizesOfCalls = () => reviews.requests.map(({ variables }) => variables.representations.length);

  /** A gateway that has seen the query of reviews give a public response. */
  async function openBatching(settings) {
    shelf.cacheControl = reviews.cacheControl = PUBLIC;
    const gateway = await library.open({ ...NO_CACHES, ...settings });
    await gateway.query('{ book(id: "b1") { summary } }');
    reviews.requests.length = 0;
    return gateway;
  }

  test('go as one call, and each gets its own entities', async () => {
    const { data } = await (await openBatching()).query(FOUR);
    expect(Object.values(data).map(({ summary }) => summary.split(/\W+/)[1])).toEqual(['One', 'Two', 'Three', 'One']);
    expect(sizesOfCalls()).toEqual([3]);
  });

  test.each([
    ['come from two clients', {}, from('192.0.2.2')],
    ['forward different headers', {}, { shop: 'other' }],
  ])('go apart if they %s', async (_what, first, second) => {
    const gateway = await openBatching();
    const byIds = 'query ($id: ID!) { book(id: $id) { summary } }';
    const release = shelf.hold();
    const responses = [gateway.query(byIds, { id: 'b1' }, first), gateway.query(byIds, { id: 'b2' }, second)];
    await expect.poll(() => shelf.requests).toHaveLength(3);
    release();
    await Promise.all(responses);
    expect(sizesOfCalls()).toEqual([1, 1]);
  });

  test('go apart if that is turned off', async () => {
    await (await openBatching({ BATCH_FETCHES: '0' })).query(FOUR);
    expect(sizesOfCalls()).toEqual([1, 1, 1]);
  });

  test.each([
    ['is private', () => Object.assign(reviews, { cacheControl: 'no-store' }), []],
    ['has an error', () => reviews.failing.add('summary b2'), ['UPSTREAM_UNAVAILABLE']],
  ])('are each sent again if the response %s', async (_what, change, codes) => {
    const { query } = await openBatching();
    change();
    expect(codesOf(await query(FOUR))).toEqual(codes);
    expect(sizesOfCalls().slice(0, 4)).toEqual([3, 1, 1, 1]);
  });
});
