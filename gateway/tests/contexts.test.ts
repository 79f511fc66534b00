import { GraphQLError } from 'graphql';
import { expect, test } from 'vitest';
import { federate } from './support/in-process.ts';
import { codesOf, pathsOf } from './support/library-graph.ts';

const OWNERS = [
  { __typename: 'Shop', id: 's1', name: 'North', account: { id: 'a1' } },
  { __typename: 'Shop', id: 's2', name: 'South', account: { id: 'a1' } },
  { __typename: 'Stall', id: 't1', money: 'JPY', account: { id: 'a2' } },
  { __typename: 'Shop', id: 's3', name: 'East', account: { id: 'a2' } },
];
const CODES = { s1: 'NOK', s2: 'EUR', s3: 'NOK' };

const { query, start } = await federate({
  shops: {
    sdl: `
      type Query { owners: [Owner], shops: [Shop] }
      union Owner = Shop | Stall
      type Shop @key(fields: "id") @context(name: "owner") {
        id: ID!, name: String, currency: Currency @external, account: Account, pin: Int @authenticated
      }
      type Stall @key(fields: "id") @context(name: "owner") { id: ID!, money: String, account: Account, pin: Int }
      type Currency @shareable { code: String }
      type Account @key(fields: "id") { id: ID! }
      type Sale @key(fields: "id") {
        id: ID!
        price(code: String @fromContext(field: "$owner ... on Shop { currency { code } } ... on Stall { money }")): String
        receipt(pin: Int @fromContext(field: "$owner { pin }")): String @authenticated
        count: Int
      }`,
    resolvers: {
      Query: { owners: () => OWNERS, shops: () => OWNERS.filter(({ __typename }) => __typename === 'Shop') },
      Shop: { pin: ({ id }) => Number(id[1]) },
      Sale: { price: ({ id }, { code }) => `${id} in ${code}`, receipt: (_, { pin }) => `pin ${pin}`, count: () => 1 },
    },
  },
  bank: {
    sdl: `
      type Shop @key(fields: "id") { id: ID!, currency: Currency }
      type Currency @shareable { code: String }
      type Account @key(fields: "id") { id: ID!, sales: [Sale] }
      type Sale @key(fields: "id") { id: ID! }`,
    resolvers: {
      Shop: {
        currency({ id }, _, { failing }) {
          if (failing.has(id)) throw new GraphQLError('No rate.', { extensions: { code: 'UPSTREAM_UNAVAILABLE' } });
          return { code: CODES[id] };
        },
      },
      Account: { sales: ({ id }) => [{ id: `${id}x` }] },
    },
  },
});

const salesIn = (owners) => owners.map(({ account }) => account.sales[0]);

test('each object gets the value of its own ancestor, also where two ancestors share it', async () => {
  const { response, fetches } = await start('{ shops { account { sales { price } } } }');
  expect(response.errors).toBeUndefined();
  expect(salesIn(response.data.shops).map(({ price }) => price)).toEqual(['a1x in NOK', 'a1x in EUR', 'a2x in NOK']);
  expect(fetches.filter(({ query: text }) => text.includes('price'))).toHaveLength(2);
});

test('each type that holds a context gives it in its own way', async () => {
  const sales = 'account { sales { price } }';
  const { data } = await query(`{ owners { ... on Shop { ${sales} } ... on Stall { ${sales} } } }`);
  expect(salesIn(data.owners).map(({ price }) => price.slice(-3))).toEqual(['NOK', 'EUR', 'JPY', 'NOK']);
});

test('a client cannot choose the value, by an alias or by a variable', async () => {
  const { data } = await query('{ shops { currency: name account { sales { price } } } }');
  expect(data.shops[0]).toEqual({ currency: 'North', account: { sales: [{ price: 'a1x in NOK' }] } });
  const { fetches } = await start('{ shops { account { sales { price } } } }');
  const name = Object.keys(fetches.at(-1).variables).at(-1);
  const text = `query ($${name}: Boolean!) { shops @include(if: $${name}) { account { sales { price } } } }`;
  expect(codesOf(await query(text, { variables: { [name]: true } }))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
});

test('a value that fails costs only the fields that read it', async () => {
  const response = await query('{ shops { account { sales { price count } } } }', { failing: new Set(['s2']) });
  expect(salesIn(response.data.shops).slice(0, 2)).toEqual([
    { price: 'a1x in NOK', count: 1 },
    { price: null, count: 1 },
  ]);
  expect([pathsOf(response), codesOf(response)]).toEqual([['shops.1.account.sales.0.price'], ['UPSTREAM_UNAVAILABLE']]);
});

test('a deferred field reads its context too', async () => {
  const { parts } = await start('{ shops { account { sales { id ... @defer { price } } } } }', { canDefer: true });
  const prices = [];
  for await (const { response } of parts) prices.push(...response.incremental.map(({ data }) => data.price));
  expect(prices).toEqual(['a1x in NOK', 'a1x in EUR', 'a2x in NOK']);
});

test('a protected value is not fetched for a client who is denied it', async () => {
  const text = '{ shops { account { sales { receipt } } } }';
  const { response, fetches } = await start(text);
  expect([new Set(codesOf(response)), fetches.some(({ query: sent }) => sent.includes('pin'))]).toEqual([
    new Set(['UNAUTHENTICATED']),
    false,
  ]);
  const { data } = await query(text, { client: { principal: { subject: 'one', scopes: [] } } });
  expect(salesIn(data.shops).map(({ receipt }) => receipt)).toEqual(['pin 1', 'pin 2', 'pin 3']);
});
