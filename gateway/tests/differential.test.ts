import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import {
  getIntrospectionQuery,
  getNamedType,
  isAbstractType,
  isCompositeType,
  isUnionType,
  parse,
  validate,
} from 'graphql';
import { afterAll, expect, test } from 'vitest';
import { Exchange } from '../src/exchange.ts';
import { Monitor } from '../src/monitor.ts';
import { Subgraphs } from '../src/subgraphs/subgraphs.ts';
import { useLibrary } from './support/library-graph.ts';

const library = await useLibrary();
const gateway = await library.share({ MAX_COST: '100000000', MAX_ALIASES: '1000' });

const sources = new Subgraphs(gateway.runtime, new Monitor(gateway.runtime));
const stockGateway = new ApolloGateway({
  supergraphSdl: library.sdl,
  buildService: ({ name, url }) => sources.open(name, url),
});
const stock = new ApolloServer({ gateway: stockGateway });
await stock.start();
afterAll(() => stock.stop());
const { schema } = stockGateway;

async function askStock(query, variables) {
  const exchange = new Exchange({ requestId: 'stock', address: '127.0.0.1', credentials: {} });
  return (await stock.executeOperation({ query, variables }, { contextValue: { exchange } })).body.singleResult;
}

const ARGUMENTS = { book: '(id: "b1")', books: '(limit: $size)', summary: '(style: "long")' };
const directive = fc.constantFrom('', '', '', '', '@include(if: $on)', '@skip(if: $on)', '@skip(if: false)');

function selections(type, depth) {
  const fields = (isUnionType(type) ? [] : Object.values(type.getFields()))
    .filter((field) => field.name !== 'position' && field.name !== 'topWorks')
    .filter((field) => depth > 0 || !isCompositeType(getNamedType(field.type)))
    .map((field) => {
      const inner = getNamedType(field.type);
      const within = isCompositeType(inner) ? selectionsOf(inner, depth - 1) : fc.constant('');
      const alias = fc.constantFrom('', '', '', `${field.name}Again:`);
      return fc
        .tuple(alias, directive, within)
        .map(([name, condition, rest]) => `${name} ${field.name}${ARGUMENTS[field.name] ?? ''} ${condition} ${rest}`);
    });
  const narrowed = (isAbstractType(type) ? schema.getPossibleTypes(type) : []).map((member) =>
    fc
      .tuple(directive, selectionsOf(member, depth))
      .map(([condition, rest]) => `... on ${member} ${condition} ${rest}`),
  );
  const one = fc.oneof(fc.constant('__typename'), ...fields, ...narrowed);
  return fc.array(one, { minLength: 1, maxLength: 4 }).map((parts) => `{ ${parts.join(' ')} }`);
}

const built = new Map();
function selectionsOf(type, depth) {
  const key = `${type} ${depth}`;
  if (!built.has(key)) built.set(key, selections(type, depth));
  return built.get(key);
}

const queries = selectionsOf(schema.getQueryType(), 3)
  .map((body) => {
    const variables = ['$on: Boolean!', '$size: Int! = 2'].filter((each) => body.includes(each.split(':')[0]));
    return `query ${variables.length > 0 ? `(${variables})` : ''} ${body}`;
  })
  .filter((query) => validate(schema, parse(query)).length === 0);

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
    { seed: 1, numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 120) },
  );
});

test('nulls spread in the same way when fields fail', async () => {
  library.reviews.failing = new Set(['summary b1', 'rank a2']);
  library.shelf.failing = new Set(['title b2']);
  await fc.assert(
    fc.asyncProperty(queries, async (query) => void (await expectSameData(query, { on: true }))),
    { seed: 2, numRuns: Number(process.env.DIFFERENTIAL_RUNS ?? 60) },
  );
});

test.each([
  ['named fragments', '{ books { ...A author { books { ...A } } } } fragment A on Book { title summary stars }'],
  ['an interface object', '{ topWorks { __typename title position ... on Film { minutes } } works { position } }'],
  ['an alias that hides a required field', '{ books { title: id pages: format summary } }'],
  ['aliases that objects inherit', '{ books { constructor: summary toString: author { valueOf: rank } } }'],
  ['nested lists', '{ grid { summary author { rank } } }'],
  ['a mutation with a join', 'mutation { a: save(id: "b1") { title summary } b: setMotto(text: "x") }'],
  ['introspection', getIntrospectionQuery()],
  [
    'introspection beside data',
    'query ($t: String! = "Book") { hello t: __type(name: $t) { ...T } } fragment T on __Type { name }',
  ],
])('%s', async (_name, query) => {
  expect((await expectSameData(query)).errors).toBeUndefined();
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
