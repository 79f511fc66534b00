import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { useLibrary } from './support/library-graph.ts';
import { queriesOn } from './support/queries.ts';

const library = await useLibrary();
const gateway = await library.share({ MAX_COST: '100000000', MAX_ALIASES: '1000' });

const stockGateway = new ApolloGateway({
  supergraphSdl: library.sdl,
  buildService: ({ url }) => ({
    process: async ({ request }) => (await fetch(url, { method: 'POST', body: JSON.stringify(request) })).json(),
  }),
});
const stock = new ApolloServer({ gateway: stockGateway });
await stock.start();
afterAll(() => stock.stop());
const { schema } = stockGateway;

async function askStock(query, variables) {
  return (await stock.executeOperation({ query, variables })).body.singleResult;
}

const calls = { book: ['(id: "b1")'], books: ['(limit: $size)'], summary: ['(style: "long")'] };
const queries = queriesOn(schema, { calls, aliases: ['again'] }).filter((query) => !/position|topWorks/.test(query));

async function expectSameData(query, variables) {
  const [ours, theirs] = await Promise.all([gateway.query(query, variables), askStock(query, variables)]);
  expect(theirs.data, JSON.stringify(theirs.errors)).toBeDefined();
  expect(ours.data).toEqual(theirs.data);
  return ours;
}

test('generated queries get the same data as from the stock executor', async () => {
  await fc.assert(
    fc.asyncProperty(queries, fc.boolean(), async (query, on) => {
      expect((await expectSameData(query, { on })).errors).toBeUndefined();
    }),
    { seed: 1, endOnFailure: true, numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 50) },
  );
});

test('nulls spread in the same way when fields fail', async () => {
  library.reviews.failing = new Set(['summary b1', 'rank a2']);
  library.shelf.failing = new Set(['title b2']);
  await fc.assert(
    fc.asyncProperty(queries, async (query) => void (await expectSameData(query, { on: true }))),
    { seed: 2, endOnFailure: true, numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 25) },
  );
});

test.each([
  ['named fragments', '{ books { ...A author { books { ...A } } } } fragment A on Book { title summary stars }'],
  ['an interface object', '{ topWorks { __typename title position ... on Film { minutes } } works { position } }'],
  ['aliases that objects inherit', '{ books { constructor: summary toString: author { valueOf: rank } } }'],
  ['nested lists', '{ grid { summary author { rank } } }'],
  ['a mutation with a join', 'mutation { a: save(id: "b1") { title summary } b: setMotto(text: "x") }'],
  [
    'introspection beside data',
    'query ($t: String! = "Book") { hello t: __type(name: $t) { ...T } } fragment T on __Type { name }',
  ],
])('%s', async (_name, query) => {
  expect((await expectSameData(query)).errors).toBeUndefined();
});

test('introspection differs by @defer alone', async () => {
  const [{ data }, theirs] = await Promise.all([
    gateway.query(getIntrospectionQuery()),
    askStock(getIntrospectionQuery()),
  ]);
  expect(data.__schema.directives.pop().name).toBe('defer');
  expect(data).toEqual(theirs.data);
});

// The generator leaves interface objects out, because the stock executor loses the type in cases such as these.
test("an interface object's field on a concrete type leaves the type as it was", async () => {
  const { data } = await gateway.query('{ finds { __typename ... on Film { position __typename } } }');
  expect(data.finds[3]).toEqual({ __typename: 'Film', position: 103 });
  const top = await gateway.query('{ topWorks { ... on Book { savedBy __typename } __typename } }');
  expect(top.data.topWorks).toEqual([{ __typename: 'Film' }, { savedBy: null, __typename: 'Book' }]);
});

test('fields come in the order that the client wrote, which the stock executor does not always keep', async () => {
  const { data } = await gateway.query('{ works { ... on Book { stars } title ... on Book { pages } } }');
  expect(Object.keys(data.works[0])).toEqual(['stars', 'title', 'pages']);
});
