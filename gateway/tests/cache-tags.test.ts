import { beforeEach, describe, expect, test } from 'vitest';
import { cacheTagsOf, Invalidations } from '../src/cache/invalidations.ts';
import { skipAhead, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, community } = library;
const ADA = { authorization: 'ada' };
const page = (id, fields = 'title') => `{ book(id: "${id}") { ${fields} savedBy } }`;
const reads = () => community.requests.filter(({ query }) => !query.startsWith('mutation'));

/** Community counts each book's saves in `savedBy`, and tags its responses by book. */
beforeEach(() => {
  const saves = {};
  skipAhead(0);
  shelf.cacheControl = 'max-age=600, public';
  community.cacheControl = 'max-age=1, public';
  community.rewrite = async ({ data }, _response, { variables }) => {
    if (data.save) {
      saves[data.save.id] = (saves[data.save.id] ?? 0) + 1;
      return { data, extensions: { invalidate: [`saves:${data.save.id}`] } };
    }
    const ids = variables.representations?.map(({ id }) => id) ?? [];
    const _entities = ids.map((id, at) => ({ savedBy: data._entities[at].savedBy ?? String(saves[id] ?? 0) }));
    await community.state.afterRead;
    return { data: ids.length > 0 ? { _entities } : data, extensions: { cacheTags: ids.map((id) => `saves:${id}`) } };
  };
});

async function open(environment) {
  const gateway = await library.open(environment);
  return {
    ...gateway,
    savesOf: async (id, headers, fields) => (await gateway.query(page(id, fields), {}, headers)).data.book.savedBy,
    save: (id, headers = ADA) => gateway.post({ query: `mutation { save(id: "${id}") { id } }` }, headers),
    running: (count) => expect.poll(gateway.metrics).toMatch(new RegExp(`running_requests\\{.*\\} ${count}\\b`)),
  };
}

/** Holds each of community's reads after it has seen the data. */
function holdReads() {
  const { promise, resolve } = Promise.withResolvers();
  community.state.afterRead = promise;
  return resolve;
}

describe("a viewer subgraph's public data", () => {
  test('is kept for its age in both caches, while browsers are told to keep nothing and see no tags', async () => {
    const { post, savesOf, metrics } = await open();
    const responses = [await post({ query: page('b1') }), await post({ query: page('b1') })];
    for (const { headers, body } of responses) {
      expect([headers.get('cache-control'), Object.keys(body)]).toEqual(['no-store', ['data']]);
    }
    expect(await metrics()).toMatch(/reply_cache_total\{outcome="hit".*\} 1/);
    await savesOf('b1', {}, 'pages');
    expect(reads()).toHaveLength(1);
    skipAhead(1);
    await savesOf('b1');
    expect(reads()).toHaveLength(2);
  });

  test('is outdated at once by a write to it, and by no other', async () => {
    const { savesOf, save } = await open();
    await Promise.all([savesOf('b1'), savesOf('b2')]);
    expect((await save('b1')).body).toEqual({ data: { save: { id: 'b1' } } });
    expect([await savesOf('b1'), await savesOf('b2'), await savesOf('b2', {}, 'pages')]).toEqual(['1', '0', '0']);
    expect([reads().length, shelf.requests.length]).toEqual([3, 3]);
  });

  test.each([
    ['names everything', () => ({ data: { save: null }, extensions: { invalidate: ['*'] } })],
    ['may have been made, though its call failed', () => 'not JSON'],
  ])('is all outdated by a write that %s', async (_what, response) => {
    const { savesOf, save } = await open();
    await savesOf('b1');
    const { rewrite } = community;
    community.rewrite = response;
    await save('b2');
    community.rewrite = rewrite;
    await savesOf('b1');
    expect([reads().length, shelf.requests.length]).toEqual([2, 1]);
  });

  test('is neither stored nor joined if it was read before a write and arrives after it', async () => {
    const { savesOf, save } = await open();
    const release = holdReads();
    const early = savesOf('b1');
    await expect.poll(reads).toHaveLength(1);
    community.state.afterRead = undefined;
    await save('b1');
    expect(await savesOf('b1')).toBe('1');
    release();
    expect([await early, await savesOf('b1'), await savesOf('b1', {}, 'pages')]).toEqual(['0', '1', '1']);
  });

  test('is deduplicated, unless the call in flight is older than its age', async () => {
    const { savesOf, running } = await open();
    const release = holdReads();
    const together = [savesOf('b1'), savesOf('b1'), savesOf('b1')];
    await running(3);
    await expect.poll(reads).toHaveLength(1);
    skipAhead(2);
    const late = savesOf('b1');
    await running(4);
    release();
    await Promise.all([...together, late]);
    expect(reads()).toHaveLength(2);
  });

  test.each([[ADA], [{ cookie: 'a=1' }], [{ 'cache-control': 'no-cache' }]])(
    'is read afresh for a request with %j, so that a write through another gateway shows',
    async (headers) => {
      const [one, other] = [await open(), await open()];
      await one.savesOf('b1');
      await other.save('b1');
      expect(await one.savesOf('b1')).toBe('0');
      expect(await one.savesOf('b1', headers)).toBe(headers.authorization ?? '1');
    },
  );

  test('gives a signed-out author a short-lived cookie, which takes their next reads past the caches', async () => {
    const { save } = await open();
    expect((await save('b1', {})).headers.getSetCookie()).toEqual([
      expect.stringMatching(/^backline_wrote=1; Max-Age=2;/),
    ]);
    expect((await save('b1')).headers.getSetCookie()).toEqual([]);
  });

  test('is never what a signed-in request was told, even if the subgraph calls that public', async () => {
    const { savesOf, running } = await open();
    const release = holdReads();
    const signedIn = savesOf('b1', ADA);
    await running(1);
    const signedOut = savesOf('b1');
    await expect.poll(reads).toHaveLength(2);
    release();
    expect([await signedIn, await signedOut, await savesOf('b1')]).toEqual(['ada', '0', '0']);
  });

  test.each([
    ['private', { cacheControl: 'max-age=1, private' }],
    ['untagged', { rewrite: undefined }],
    ['sent with a cookie', { headers: { 'set-cookie': 'visitor=1' } }],
  ])('is not shared when it is %s', async (_what, behaviour) => {
    Object.assign(community, behaviour);
    const { savesOf, running } = await open();
    const release = community.hold();
    const together = Promise.all([savesOf('b1'), savesOf('b1')]);
    await running(2);
    release();
    await together;
    await savesOf('b1');
    expect(reads()).toHaveLength(3);
  });
});

describe('a mutation in a subgraph that sends no tags', () => {
  const refusal = (code, ...path) => ({ message: 'No.', extensions: { code }, ...(path.length > 0 && { path }) });
  const ONE = 'mutation { a: setMotto(text: "x") }';
  const TWO = 'mutation { a: setMotto(text: "x") b: setMotto(text: "y") }';

  test.each([
    ['succeeded', ONE, { data: { a: 'x' } }, true],
    ['gave null', ONE, { data: { a: null } }, true],
    ['broke off', ONE, { data: { a: null }, errors: [refusal('INTERNAL_SERVER_ERROR', 'a')] }, true],
    ['was refused only below its field', ONE, { data: { a: null }, errors: [refusal('FORBIDDEN', 'a', 'x')] }, true],
    ['was refused after an earlier field ran', TWO, { data: null, errors: [refusal('FORBIDDEN', 'b')] }, true],
    ['names a flood of tags', ONE, { data: { a: 'x' }, extensions: { invalidate: Array(20_000).fill('t') } }, true],
    ['was refused', ONE, { data: { a: null }, errors: [refusal('UNAUTHENTICATED', 'a')] }, false],
    ['was refused in a non-null field', ONE, { data: null, errors: [refusal('BAD_USER_INPUT', 'a')] }, false],
    ['was refused as a whole', TWO, { errors: [refusal('FORBIDDEN')] }, false],
  ])(
    "that %s drops no other's entries, and its own only if it may have written",
    async (_what, text, response, wrote) => {
      reviews.cacheControl = 'max-age=600, public';
      const { query } = await open();
      await query('{ books { stars } }');
      shelf.rewrite = () => response;
      await query(text);
      shelf.rewrite = undefined;
      await query('{ books { stars } }');
      expect([shelf.requests.length, reviews.requests.length]).toEqual([wrote ? 3 : 2, 1]);
    },
  );
});

test("an entry that is older than its own subgraph's remembered writes counts as outdated", () => {
  const invalidations = new Invalidations();
  const entryOf = (subgraph, tag) => ({ cacheTags: cacheTagsOf(subgraph, [tag]), currentAt: 0 });
  const entries = [entryOf('a', '0'), entryOf('a', 'idle'), entryOf('a', 'busy'), entryOf('b', '0')];
  for (let write = 0; write < 30_000; write += 1) {
    invalidations.invalidate('a', [String(write)]);
    if (write % 1000 === 0) invalidations.isCurrent(entries[2]);
  }
  expect(entries.map((entry) => invalidations.isCurrent(entry))).toEqual([false, false, true, true]);
});
