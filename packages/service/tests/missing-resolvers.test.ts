import { createClient } from 'graphql-ws';
import { expect, onTestFinished, test } from 'vitest';
import { defineService, fromParent } from '../src/subgraph/index.ts';
import { openSubgraph } from '../src/testing/index.ts';

const MOCKING = { MOCK_MISSING_RESOLVERS: '1' };

async function open(environment = MOCKING, mocks = undefined) {
  const service = defineService({
    name: 'unfinished',
    schema: new URL('./fixtures/unfinished.graphql', import.meta.url),
    settings: {},
    open: () => ({ context: () => ({}) }),
    mocks,
    resolvers: {
      Query: { record: (_parent, { id }) => ({ id, label: { title: `Record ${id}` } }) },
      Record: { ...fromParent('id', 'isGatefold'), title: ({ label }) => label.title },
      Find: { __resolveType: ({ label }) => label.type },
      Review: fromParent('id', 'record'),
    },
  });
  const subgraph = await openSubgraph(service, environment);
  onTestFinished(() => subgraph.close());
  return subgraph;
}

test('without the setting, fields that have no resolver are reported at start and stay empty', async () => {
  const subgraph = await open({});
  expect(subgraph.runtime.logs.find(({ event }) => event === 'missing-resolvers').fields.sort()).toEqual([
    'Query.finds',
    'Query.review',
    'Query.reviews',
    'Record.bpm',
    'Record.coverURL',
    'Record.pressedOn',
    'Record.speed',
    'ReviewConnection.edges',
    'Subscription.reviewAdded',
  ]);
  expect(await subgraph.query('{ review(id: 1) { id } }')).toEqual({ data: { review: null } });
});

test('made-up values suit their fields, and real resolvers still answer', async () => {
  const { data } = await (await open()).query('{ record(id: 7) { title isGatefold bpm coverURL pressedOn speed } }');
  expect(data.record).toEqual({
    title: 'Record 7',
    isGatefold: null,
    bpm: expect.toSatisfy((bpm) => bpm >= 60 && bpm <= 180),
    coverURL: expect.stringMatching(/^https:\/\/example\.com\//),
    pressedOn: expect.stringMatching(/^2027-\d\d-\d\d$/),
    speed: expect.stringMatching(/^(LP|SINGLE)$/),
  });
});

test('an entity has the same values after a restart and by any path, and another entity has others', async () => {
  const { data } = await (await open()).query('{ a: record(id: 7) { coverURL } b: record(id: 8) { coverURL } }');
  const later = await (await open()).entities('... on Record { coverURL }', [{ __typename: 'Record', id: '7' }]);
  expect(later.data._entities).toEqual([data.a]);
  expect(data.b).not.toEqual(data.a);
});

test('made-up objects follow their arguments and never reach a real resolver', async () => {
  const { data, errors } = await (await open()).query(`{
    review(id: 4) { id record { title } }
    reviews(first: 5) { edges { id } }
    finds { __typename ... on Record { title } }
    refused: finds(limit: 0) { __typename }
  }`);
  expect(errors).toMatchObject([{ path: ['refused'], extensions: { code: 'BAD_USER_INPUT' } }]);
  expect(data.review).toEqual({ id: '4', record: { title: expect.any(String) } });
  expect(new Set(data.reviews.edges.map(({ id }) => id)).size).toBe(5);
  expect(data.finds).toHaveLength(20);
  expect(new Set(data.finds.map(({ __typename }) => __typename))).toEqual(new Set(['Record', 'Review']));
});

test('a service overrides values by type', async () => {
  const subgraph = await open(MOCKING, {
    Record: (faker) => ({ bpm: faker.number.int({ min: 900, max: 909 }), title: 'Test Pressing' }),
    Review: () => ({ record: { id: 'r1' } }),
    Date: () => '1999-12-31',
  });
  const { data } = await subgraph.query(
    '{ record(id: 1) { title bpm pressedOn } review(id: 1) { record { id title } } }',
  );
  expect(data).toEqual({
    record: { title: 'Record 1', bpm: expect.toSatisfy((bpm) => bpm >= 900), pressedOn: '1999-12-31' },
    review: { record: { id: 'r1', title: 'Test Pressing' } },
  });
  await expect(open(MOCKING, { Recrod: () => ({}) })).rejects.toThrow('mocks name Recrod, which is not a type');
});

test('a response with a made-up value is not cached', async () => {
  const subgraph = await open();
  expect((await subgraph.request('{ record(id: 1) { title } }')).headers['cache-control']).toBe('max-age=600, public');
  expect((await subgraph.request('{ record(id: 1) { bpm } }')).headers['cache-control']).toBe('no-store');
});

test('a subscription with no resolver sends made-up events', async () => {
  const client = createClient({ url: (await (await open()).listen()).replace('http', 'ws') });
  const events = client.iterate({ query: 'subscription { reviewAdded { id } }' });
  expect((await events.next()).value).toEqual({ data: { reviewAdded: { id: expect.stringMatching(/^\d{9}$/) } } });
  await client.dispose();
});

test('production refuses the setting', async () => {
  await expect(open({ ...MOCKING, NODE_ENV: 'production', SUBGRAPH_SECRET: 'between-us' })).rejects.toThrow(
    'The setting MOCK_MISSING_RESOLVERS is refused in production.',
  );
});
