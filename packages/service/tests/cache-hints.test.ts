import { ApolloServer, HeaderMap } from '@apollo/server';
import {
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { PublicError } from '../src/index.ts';
import { defineService } from '../src/subgraph/index.ts';
import { maskError } from '../src/subgraph/masking.ts';
import { buildServiceSchema } from '../src/subgraph/schema.ts';
import { openSubgraph } from '../src/testing/index.ts';

const refuse = async () => Promise.reject(new PublicError('FORBIDDEN', 'Not yours.', { reason: 'test' }));
const record = (id) => ({ __typename: 'Record', id: String(id), title: `Record ${id}`, slow: Promise.resolve('late') });
const shop = () => ({ __typename: 'Shop', id: 's', best: record(9) });

const crate = defineService({
  name: 'crate',
  schema: new URL('./fixtures/crate.graphql', import.meta.url),
  settings: {},
  open: () => ({ context: () => ({}) }),
  resolvers: {
    Query: {
      record: async (_parent, { id }) => (id === '0' ? null : record(id)),
      finds: () => [record(1), shop(), null],
      echo(_parent, { filter, text }) {
        return JSON.stringify([filter?.text, filter?.size, text]);
      },
    },
    Record: {
      __resolveReference: ({ id }) => (id === '3' ? refuse() : record(id)),
      price: async ({ id }) => Number(id),
      isMine: () => true,
      refused: refuse,
      broken({ id }) {
        if (id === '2') throw new Error('a secret');
        return 'whole';
      },
      wrongType: () => 'twelve',
      sleeve: () => ({ colour: 'red' }),
      shop,
      sameShop: shop,
      others: () => [Promise.resolve(record(1)), refuse(), record(2)],
      wholeSet: async () => [record(1), record(2)],
    },
  },
});

const subgraph = await openSubgraph(crate);
/** The judge: Apollo Server with its own cache-control plugin. */
const stock = new ApolloServer({
  schema: buildServiceSchema(crate),
  includeStacktraceInErrorResponses: false,
  formatError: (formatted, error) => maskError(formatted, error, subgraph.runtime.logger),
  plugins: [ApolloServerPluginInlineTraceDisabled(), ApolloServerPluginUsageReportingDisabled()],
});
await stock.start();
afterAll(() => Promise.all([subgraph.close(), stock.stop()]));

/** The spec leaves open the order of errors, and whether those under a value that became null are reported. */
function comparable(status, cacheControl, { data, errors = [] }) {
  const hasPlace = ({ path = [] }) => path.slice(0, -1).reduce((value, key) => value?.[key], data) != null;
  const placed = errors.filter((error) => !error.path || hasPlace(error));
  const texts = placed.map(({ message, path, extensions }) => JSON.stringify([path, message, extensions]));
  return { status, cacheControl, data: JSON.stringify(data), hasErrors: errors.length > 0, errors: texts.sort() };
}

async function expectTheSameAsStock(query, variables) {
  const headers = new HeaderMap([['content-type', 'application/json']]);
  const httpGraphQLRequest = { method: 'POST', search: '', headers, body: { query, variables } };
  const judged = await stock.executeHTTPGraphQLRequest({ httpGraphQLRequest, context: async () => ({}) });
  const expected = comparable(
    judged.status ?? 200,
    judged.headers.get('cache-control'),
    JSON.parse(judged.body.string),
  );
  const { status, headers: given, body } = await subgraph.request(query, variables);
  expect(comparable(status, given['cache-control'], body), query).toEqual(expected);
}

test.each([
  ['query ($f: Filter) { echo(filter: $f) }', { f: { size: 'big' } }],
  ['query ($r: [_Any!]!) { _entities(representations: $r) { __typename } }', { r: [{ __typename: 'Absent' }] }],
  ['query ($r: [_Any!]!) { _entities(representations: $r) { __typename } }', { r: { __typename: 'Shop', id: 1 } }],
  ['query ($on: Boolean = true) { echo @include(if: $on) }', {}],
  ['{ unhinted }', {}],
  ['{ __typename }', {}],
  ['{ absent }', {}],
  ['query A { echo } query B { echo }', {}],
])('%s with %j is answered as stock Apollo Server answers it', expectTheSameAsStock);

test('generated queries get the same data, errors and cache hints as from stock Apollo Server', async () => {
  const condition = fc.constantFrom('', '', '', '@include(if: $a)', '@skip(if: $b)', '@skip(if: false)');
  const leaves = ['id', 'title', 'slow', 'price', 'isMine', '__typename', 'name: title'];
  const leaf = fc.oneof(
    { arbitrary: fc.constantFrom(...leaves), weight: 6 },
    fc.constantFrom('refused', 'broken', 'wrongType'),
  );
  const fields = (depth) => {
    const parents = fc.constantFrom('others', 'wholeSet', '... on Record', '...');
    const nested = depth === 0 ? [] : [fc.tuple(parents, condition, fields(depth - 1))];
    const objects = fc.tuple(fc.constantFrom('sleeve', 'shop', 'sameShop'), condition, fc.constant('{ __typename }'));
    const one = fc.oneof({ arbitrary: fc.tuple(leaf, condition), weight: 4 }, objects, ...nested);
    return fc.array(one, { minLength: 1, maxLength: 4 }).map((list) => `{ ${list.flat().join(' ')} }`);
  };
  const root = fc.constantFrom(
    'record(id: 0) { ...F }',
    'record(id: 1) { ...F }',
    'record(id: 2) { ...F }',
    'finds { ...F ... on Shop { best { ...F } } }',
    '_entities(representations: [{ __typename: "Record", id: "1" }, { __typename: "Shop", id: "s" }]) { ...F }',
    '_entities(representations: [{ __typename: "Record", id: "2" }, { __typename: "Record", id: "3" }]) { ...F }',
    '_entities(representations: [{ __typename: "Shop", id: "s" }]) { __typename ...F }',
  );
  const property = fc.asyncProperty(root, fields(2), fc.boolean(), fc.boolean(), (field, selection, a, b) =>
    expectTheSameAsStock(
      `query ($a: Boolean!, $b: Boolean!) { ${field} __typename @skip(if: $a) @include(if: $b) } fragment F on Record ${selection}`,
      { a, b },
    ),
  );
  await fc.assert(property, { seed: 13, numRuns: 100 });
});
