import { beforeEach, expect, test } from 'vitest';
import { codesOf, pathsOf, skipAhead, useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const { shelf, reviews, community } = library;
const ALL = '{ books { summary } }';
const summaryOf = (id, style = 'short') => `{ book(id: "${id}") { summary(style: "${style}") } }`;
/** The ids in each fetch of entities. */
const askedOf = ({ requests }) =>
  requests.flatMap(({ variables }) => variables.representations?.map(({ id }) => id).join() ?? []);
const summariesIn = ({ data }) => data.books.map(({ summary }) => summary);
const SUMMARIES = ['short: One, 100, Oslo', 'short: Two, null, undefined', 'short: Three, 300, Lima'];

beforeEach(() => {
  reviews.cacheControl = 'max-age=60, public';
});

/** A gateway that has the second book's summary. */
async function openWithSecond() {
  const gateway = await library.open();
  await gateway.query('query Second { book(id: "b2") { summary } }');
  return gateway;
}

test('a subgraph is asked only for the entities that are missing, whatever the operation is called', async () => {
  const { query } = await openWithSecond();
  const explained = await query(ALL, {}, { 'backline-explain': '1' });
  expect([summariesIn(explained), summariesIn(await query(ALL))]).toEqual([SUMMARIES, SUMMARIES]);
  expect(explained.extensions.explain.fetches[1]).toMatchObject({ entities: 3, reusedEntities: 1, source: 'network' });
  expect(askedOf(reviews)).toEqual(['b2', 'b1,b3']);
});

test('an entity is keyed by its selection, arguments, variables and required fields', async () => {
  const { query } = await library.open();
  const byVariable = (style) =>
    query('query ($style: String) { book(id: "b1") { summary(style: $style) } }', { style });
  const responses = [await query(summaryOf('b1')), await query(summaryOf('b1', 'long'))];
  responses.push(await byVariable('odd'), await byVariable('even'));
  shelf.rewrite = ({ data }) => ({ data: { book: { ...data.book, title: 'Renamed' } } });
  responses.push(await query(summaryOf('b1')));
  expect(responses.map(({ data }) => data.book.summary.split(',')[0])).toEqual([
    ...['short', 'long', 'odd', 'even'].map((style) => `${style}: One`),
    'short: Renamed',
  ]);
  expect(await query('{ book(id: "b1") { stars } }')).toEqual({ data: { book: { stars: 1 } } });
});

test("one entity's failure is at its own path, and keeps no neighbour out", async () => {
  const { query } = await openWithSecond();
  reviews.failing.add('summary b3');
  expect(pathsOf(await query(ALL))).toEqual(['books.2.summary']);
  reviews.failing.clear();
  expect(summariesIn(await query(ALL))).toEqual(SUMMARIES);
  expect(askedOf(reviews)).toEqual(['b2', 'b1,b3', 'b3']);
});

test("an error that is no one entity's keeps them all out, and is passed on", async () => {
  const { query } = await openWithSecond();
  reviews.rewrite = (result) => ({ ...result, errors: [{ message: 'Odd.', extensions: { code: 'ODD' } }] });
  const response = await query(ALL);
  expect([summariesIn(response), codesOf(response)]).toEqual([SUMMARIES, ['ODD']]);
  await query(ALL);
  expect(askedOf(reviews)).toEqual(['b2', 'b1,b3', 'b1,b3']);
});

test.each([
  ['is down', () => reviews.stop()],
  ['sends too few', () => Object.assign(reviews, { rewrite: () => ({ data: { _entities: [{ summary: 'x' }] } }) })],
])('cached entities are still served when their subgraph %s', async (_what, breakIt) => {
  const { query } = await openWithSecond();
  await breakIt();
  const response = await query(ALL);
  expect(summariesIn(response)).toEqual([null, SUMMARIES[1], null]);
  expect(pathsOf(response)).toEqual(['books.0.summary', 'books.2.summary']);
  expect(codesOf(response)).toEqual(['SUBGRAPH_UNAVAILABLE', 'SUBGRAPH_UNAVAILABLE']);
});

test('an entity may have an age and warnings of its own, and a response is as old as its oldest', async () => {
  const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'depot' }];
  const entities = [{ maxAge: 100, warnings: [] }, { maxAge: 5 }, { maxAge: 0 }];
  Object.assign(reviews, {
    cacheControl: 'no-store',
    rewrite: (all) => ({ ...all, extensions: { warnings, entities } }),
  });
  shelf.cacheControl = 'max-age=600, public';
  const { query, post } = await library.open();
  skipAhead(0);
  await query(ALL);
  Object.assign(reviews, { cacheControl: 'max-age=600, public', rewrite: undefined });
  const only = (id) => query(`{ book(id: "${id}") { summary } }`);
  expect([(await only('b1')).extensions, (await only('b2')).extensions]).toEqual([undefined, { warnings }]);
  skipAhead(10);
  expect((await post({ query: ALL })).headers.get('cache-control')).toBe('max-age=90, public');
  expect(askedOf(reviews)).toEqual(['b1,b2,b3', 'b2,b3']);
});

test.each([
  ['max-age=60, private', { maxAge: 60 }],
  ['no-store', 'soon'],
  ['no-store', { maxAge: '60', cacheTags: 1, warnings: 2 }],
])('an entity sent as "%s" with %j is not kept', async (cacheControl, entity) => {
  Object.assign(reviews, { cacheControl, rewrite: (result) => ({ ...result, extensions: { entities: [entity] } }) });
  const { query } = await library.open();
  expect([codesOf(await query(summaryOf('b1'))), codesOf(await query(summaryOf('b1')))]).toEqual([[], []]);
  expect(reviews.requests).toHaveLength(2);
});

test('a write drops the entity that has its tag, and no neighbour', async () => {
  community.cacheControl = 'max-age=60, public';
  community.rewrite = ({ data }, _response, { variables }) => {
    if (data.save) return { data, extensions: { invalidate: [data.save.id] } };
    const cacheTags = variables.representations.map(({ id }) => id);
    return { data, extensions: { cacheTags, entities: cacheTags.map((id) => ({ cacheTags: [id] })) } };
  };
  shelf.cacheControl = 'max-age=600, public';
  const { query } = await library.open();
  for (const id of ['b2', 'b3', undefined]) {
    await query('{ books { savedBy } }');
    if (id) await query(`mutation { save(id: "${id}") { id } }`);
  }
  expect(askedOf(community)).toEqual(['b1,b2,b3', 'b2', 'b3']);
});
