import { describe, expect, test } from 'vitest';
import { inspectSupergraph } from '../src/supergraph/inspect.ts';
import { compose } from './support/in-process.ts';

const inspect = (sdl) => inspectSupergraph(compose({ shop: { sdl } }));

const shop = await inspect(`
  type Query {
    person(first: String, last: String): Item
    people(first: String): [Item]
    offer(limit: Int): Item
    cheaperThan(limit: Float): [Item]
    budget(limit: Int = 5000): [Item] @listSize(assumedSize: 7)
    items(limit: Int! = 10): [Item]
    names(limit: Int): [String]
    pages(first: Int, last: Int): ItemConnection
    itemsByIds(ids: [ID!]!): [Item]
    counted(count: Int): [Item] @listSize(slicingArguments: ["count"])
    either(head: Int, tail: Int): [Item] @listSize(slicingArguments: ["head", "tail"])
    loose(head: Int): [Item] @listSize(slicingArguments: ["head"], assumedSize: 30, requireOneSlicingArgument: false)
    found(top: Int! = 4): Found @listSize(slicingArguments: ["top"], sizedFields: ["hits"])
    vaults(limit: Int!): [Vault]
    things(limit: Int!): [Thing]
    scans(limit: Int!): [Scan]
    search(exact: Boolean @cost(weight: 15), filters: [Filter!]): Item
  }
  type Item { name: String, grade: Grade, weighed: Int @cost(weight: 10) }
  type ItemConnection { edges: [ItemEdge], total: Int }
  type ItemEdge { node: Item }
  type Found { hits: [Item], total: Int @cost(weight: 3) }
  type Vault @cost(weight: 50) { name: String }
  union Thing = Item | Vault
  scalar Scan @cost(weight: 6)
  enum Grade @cost(weight: 2) { GOOD, BAD }
  input Filter { text: String, near: String @cost(weight: 20) }
`);

test.each([
  ['a name that is called `first`', '{ person(first: "Ada", last: "L") { name } people(first: "Ada") { name } }', 2],
  ['a price that is called `limit`', '{ offer(limit: 5000) { name } cheaperThan(limit: 999.5) { name } }', 2],
  ['an assumed size, whatever the arguments are called', '{ budget { weighed } }', 7 * 11],
  ['a connection', '{ pages(last: 5) { edges { node { name } } } }', 5 * 3],
  ['a list of ids by its length', '{ itemsByIds(ids: [1, 2, 3]) { weighed } }', 3 * 11],
  ['one id given for a list', '{ itemsByIds(ids: 1) { weighed } }', 11],
  ['a slicing argument', '{ counted(count: 9) { weighed } }', 9 * 11],
  ['the assumed size when the slicing argument is left out', '{ loose { name } }', 30],
  ['sized fields alone', '{ found { total hits { weighed } } }', 1 + 3 + 4 * 11],
  ["an object type's weight for each item", '{ vaults(limit: 3) { name } }', 150],
  ['the most expensive type of a union', '{ things(limit: 2) { __typename } }', 100],
  ['the weights of scalars and enums', '{ scans(limit: 4) items(limit: 2) { grade } }', 24 + 2 * 3],
  [
    'weighted arguments that are given',
    '{ search(exact: true, filters: [{ near: "a" }, { near: "b" }, { text: "c" }]) { name } }',
    56,
  ],
  ['no weighted argument that is left out', '{ search { name } }', 1],
])('the cost counts %s', (_name, query, cost) => {
  expect(shop.check(query)).toEqual({ errors: [], cost });
});

test('a list of ids in a variable is priced by its length', () => {
  const query = 'query ($ids: [ID!]!) { itemsByIds(ids: $ids) { weighed } }';
  expect([1, 200].map((length) => shop.check(query, { ids: Array(length).fill('1') }).cost)).toEqual([11, 2200]);
});

test.each([
  ['{ names(limit: 201) }', '`limit` must be from 1 to 200.'],
  ['{ pages(first: 0) { total } }', '`first` must be from 1 to 200.'],
  ['{ counted(count: 201) { name } }', '`count` must be from 1 to 200.'],
  ['{ itemsByIds(ids: []) { name } }', '`ids` must have from 1 to 200 items.'],
  [`{ itemsByIds(ids: [${Array(201).fill(1)}]) { name } }`, '`ids` must have from 1 to 200 items.'],
  ['{ either { name } }', 'Exactly one of these must be given: `head`, `tail`.'],
  ['{ either(head: 1, tail: 2) { name } }', 'Exactly one of these must be given: `head`, `tail`.'],
])('page size %# is refused as bad input', (query, message) => {
  expect(shop.check(query).errors).toMatchObject([{ message, extensions: { code: 'BAD_USER_INPUT' } }]);
});

describe('defaults', () => {
  test('that are no page size pass', () => {
    expect(shop.refusedDefaults()).toEqual([]);
  });

  test('that the gateway would refuse are named', async () => {
    const { refusedDefaults, check } = await inspect(`type Query {
      all(limit: Int = 500): [String]
      none(count: Int = 0): [String] @listSize(slicingArguments: ["count"])
    }`);
    expect(refusedDefaults().map(({ coordinate }) => coordinate)).toEqual(['Query.all(limit:)', 'Query.none(count:)']);
    expect(refusedDefaults()[0].message).toMatch(/refuse 500.*from 1 to 200/);
    expect(check('{ all }').errors).toHaveLength(1);
  });
});
