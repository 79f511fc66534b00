import { expect, test } from 'vitest';
import { labelsOn } from '../src/admit/overrides.ts';
import { typeDefsOf } from './support/in-process.ts';
import { useLibrary } from './support/library-graph.ts';

const FIELDS = ['none', 'half', 'all', 'named'];
const resolversOf = (name) => Object.fromEntries(FIELDS.map((field) => [field, () => name]));
const moved = (label) => `String @override(from: "old", label: "${label}")`;
const subgraph = (sdl, resolvers) => ({ typeDefs: typeDefsOf({ sdl }), resolvers });

const graph = await useLibrary({
  old: subgraph(`type Item @key(fields: "id") { id: ID!, ${FIELDS.map((name) => `${name}: String`)} }`, {
    Item: resolversOf('old'),
  }),
  next: subgraph(
    `type Item @key(fields: "id") {
      id: ID!, none: ${moved('percent(0)')}, half: ${moved('percent(50)')}, all: ${moved('percent(100)')}
      named: ${moved('launch')}
    }`,
    { Item: resolversOf('next') },
  ),
  community: subgraph('type Query { item: Item } type Item @key(fields: "id") { id: ID! }', {
    Query: { item: () => ({ id: '1' }) },
  }),
});
const gateway = await graph.share();
const HALF = '{ item { half } }';
const times = (count, ask) => Promise.all(Array.from({ length: count }, (_, index) => ask(index)));

test('0 and 100 percent move nothing and everything, and a named label is moved by the setting', async () => {
  const text = '{ item { none all named } }';
  expect((await gateway.query(text)).data.item).toEqual({ none: 'old', all: 'next', named: 'old' });
  const launched = await graph.open({ OVERRIDE_LABELS: 'other, launch' });
  expect((await launched.query(text)).data.item).toMatchObject({ none: 'old', named: 'next' });
});

test('a share goes to each subgraph, though both answers could be cached, and the metrics show both', async () => {
  for (const each of [graph.old, graph.next, graph.community]) each.cacheControl = 'max-age=60, public';
  const { post, metrics } = await graph.open({ VIEWER_SUBGRAPHS: 'nobody' });
  const { headers, body } = await post({ query: HALF });
  expect(headers.get('cache-control')).toContain('private');
  const owners = [
    body.data.item.half,
    ...(await times(40, async () => (await post({ query: HALF })).body.data.item.half)),
  ];
  for (const name of ['old', 'next']) {
    const count = owners.filter((owner) => owner === name).length;
    const line = `override_requests_total{field="Item.half",label="percent(50)",subgraph="${name}",service="gateway"} ${count}\n`;
    expect(await metrics()).toContain(line);
  }
});

test('a signed-in viewer always goes the same way', async () => {
  graph.community.introspect = (token) => ({ active: true, sub: token.split('-')[0] });
  const ownersFor = async (viewer) =>
    new Set(
      await times(
        6,
        async (n) => (await gateway.query(HALF, {}, { authorization: `Bearer v${viewer}-${n}` })).data.item.half,
      ),
    );
  const all = await times(8, ownersFor);
  expect(new Set(all.map((owners) => [...owners].join()))).toEqual(new Set(['old', 'next']));
});

test('the share of viewers is the percentage, and raising it moves nobody back', () => {
  const viewers = Array.from({ length: 5000 }, (_, n) => ({ isSignedIn: true, principal: { subject: `viewer ${n}` } }));
  const movedAt = (label) => new Set(viewers.filter((viewer) => labelsOn([label], [], viewer).length > 0));
  const [few, more] = [movedAt('percent(2.5)'), movedAt('percent(60)')];
  expect(few.size / viewers.length).toBeCloseTo(0.025, 2);
  expect(more.size / viewers.length).toBeCloseTo(0.6, 1);
  expect(few.isSubsetOf(more)).toBe(true);
});
