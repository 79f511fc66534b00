import { chmodSync, readdirSync, statSync } from 'node:fs';
import { composeSubgraphs, recoverSubgraphs } from '@backline/checks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { composeSupergraph } from '../src/graph/compose.ts';
import { loadSubgraphs } from '../src/graph/load-subgraphs.ts';
import { findOperations } from '../src/graph/operations.ts';
import { openLiveFile } from '../src/publish/live-file.ts';
import { statusOf } from '../src/publish/status-command.ts';
import { copyProject, LINK, REVIEWS, SHELF, smallProject } from './support/project.ts';

const LIVE = 'live/supergraph.graphql';

async function open() {
  const project = smallProject();
  project.write(LIVE, (await composeSupergraph(project.config())).supergraph);
  const take = (name, { force, ...step }, { file = project.path(LIVE), ...options } = {}) =>
    openLiveFile(file).publish({
      steps: [{ name, ...step }],
      force,
      known: findOperations(project.root, []),
      approvals: new Map(),
      ...options,
    });
  return {
    ...project,
    take,
    async publish(name, options) {
      const subgraph = (await loadSubgraphs(project.config())).find((one) => one.name === name);
      return take(name, { kind: 'publish', ...subgraph }, options);
    },
    add: (file, name) => project.append(file, `extend type Record { "New." ${name}: Int }`),
    live: () => project.read(LIVE).split('\n#')[0],
  };
}

test.each([
  ["Backline's", copyProject],
  ['a small', smallProject],
])('schemas recovered from %s supergraph compose to that supergraph', async (_name, openProject) => {
  const { supergraph } = await composeSupergraph(openProject().config());
  expect(composeSubgraphs(recoverSubgraphs(supergraph, 'live'))).toMatchObject({ supergraph });
});

test('recovered schemas keep every access rule, so that publishing one subgraph opens nothing in another', () => {
  const link = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.9",
    import: ["@key", "@interfaceObject", "@authenticated", "@requiresScopes"])`;
  const schemas = {
    shop: `type Query { items: [Item] cart: Int @authenticated grade: Grade }
      enum Grade @requiresScopes(scopes: [["staff"], ["a", "b"]]) { FINE }
      interface Item @key(fields: "id") { id: ID! cost: Int }
      type Shirt implements Item @key(fields: "id") @authenticated { id: ID! cost: Int }
      type Mug implements Item @key(fields: "id") { id: ID! cost: Int @requiresScopes(scopes: [["admin"]]) }`,
    stock: `type Item @key(fields: "id") @interfaceObject { id: ID! left: Int @authenticated }`,
  };
  const subgraphs = Object.entries(schemas).map(([name, sdl]) => ({
    name,
    url: `http://${name}`,
    sdl: `${link} ${sdl}`,
    file: name,
  }));
  const { supergraph } = composeSubgraphs(subgraphs);
  expect(supergraph).toContain('@authenticated');
  expect(composeSubgraphs(recoverSubgraphs(supergraph, 'live'))).toMatchObject({ supergraph });
});

test("a publish takes one subgraph from the checkout, and leaves the others' unpublished work there", async () => {
  const project = await open();
  project.add(SHELF, 'weight');
  project.add(REVIEWS, 'votes');
  project.write('examples/a.graphql', 'query Waiting { records { weight } }');
  chmodSync(project.path(LIVE), 0o664);

  expect((await project.publish('reviews', { dryRun: true })).result).toBe('rehearsed');
  expect(project.live()).not.toContain('votes');
  expect(await project.publish('reviews')).toMatchObject({
    result: 'replaced',
    report: { changes: [{ id: 'FIELD_ADDED Record.votes' }] },
  });
  expect(project.live()).toContain('votes');
  expect(project.live()).not.toContain('weight');
  expect(statSync(project.path(LIVE)).mode & 0o777).toBe(0o664);
  expect((await project.publish('reviews')).result).toBe('unchanged');
});

test('what composes in the checkout but not with the published schemas is refused', async () => {
  const project = await open();
  const before = project.read(LIVE);
  project.add(SHELF, 'weight');
  project.append(
    REVIEWS,
    'extend type Record { weight: Int @external "Heavy." heavy: Int @requires(fields: "weight") }',
  );

  expect(await project.publish('reviews')).toMatchObject({
    result: 'refused',
    report: { problems: [{ code: 'EXTERNAL_MISSING_ON_BASE', places: [{ file: REVIEWS }] }] },
  });
  expect(project.read(LIVE)).toBe(before);
  await project.publish('shelf');
  expect((await project.publish('reviews')).result).toBe('replaced');
  expect((await project.take('shelf', { kind: 'rollback' })).result).toBe('refused');
});

test("an old checkout cannot remove a colleague's field, unless that is approved", async () => {
  const project = await open();
  const old = project.read(REVIEWS);
  project.add(REVIEWS, 'votes');
  await project.publish('reviews');
  project.write(REVIEWS, old);

  expect((await project.publish('reviews')).result).toBe('refused');
  expect(project.live()).toContain('votes');
  const approvals = new Map([['FIELD_REMOVED Record.votes', 'Unused.']]);
  expect((await project.publish('reviews', { approvals })).result).toBe('replaced');
  expect(project.live()).not.toContain('votes');
});

test('each rollback goes one version back, keeps what other teams published, and needs forcing to break an operation', async () => {
  const project = await open();
  for (const [name, file, field] of [
    ['reviews', REVIEWS, 'votes'],
    ['reviews', REVIEWS, 'replies'],
    ['shelf', SHELF, 'weight'],
  ]) {
    project.add(file, field);
    await project.publish(name);
  }
  project.write('examples/a.graphql', 'query Replies { records { replies } }');
  const rollBack = (force) => project.take('reviews', { kind: 'rollback', force });
  const added = () =>
    project
      .live()
      .match(/votes|replies|weight/g)
      .sort();

  expect((await rollBack()).result).toBe('refused');
  expect((await rollBack(true)).report.changes).toMatchObject([
    { grade: 'breaking', operations: [{ name: 'Replies' }] },
  ]);
  expect(added()).toEqual(['votes', 'weight']);
  await rollBack();
  expect(added()).toEqual(['weight']);
  await expect(rollBack()).rejects.toThrow('There is no earlier version of reviews');
});

test('a rollback after a finished @override move stops before the field is lost', async () => {
  const project = await open();
  project.write('examples/a.graphql', 'query Labels { records { label } }');
  const [label] = project.read(SHELF).match(/.*label: String.*\n/);
  project.append(REVIEWS, `extend type Record { ${label.trim()} @override(from: "shelf") }`);
  await project.publish('reviews');
  project.edit(SHELF, label, '');
  expect((await project.publish('shelf')).result).toBe('replaced');
  const before = project.read(LIVE);

  expect(await project.take('reviews', { kind: 'rollback' })).toMatchObject({
    result: 'refused',
    report: { problems: [{ code: 'OPERATION_BROKEN' }], notes: [expect.stringContaining('its old owner')] },
  });
  expect(project.read(LIVE)).toBe(before);
  for (const name of ['shelf', 'reviews']) {
    expect((await project.take(name, { kind: 'rollback' })).result).toBe('replaced');
  }
});

test('status shows what is published and when', async () => {
  const project = await open();
  onTestFinished(() => vi.useRealTimers());
  for (const [time, field] of [
    ['2026-03-01T10:00:00Z', 'votes'],
    ['2026-03-02T10:00:00Z', 'replies'],
  ]) {
    vi.setSystemTime(time);
    project.add(REVIEWS, field);
    await project.publish('reviews');
  }
  const versions = statusOf(await openLiveFile(project.path(LIVE)).history(), 'reviews');
  expect(versions.map(({ publishedAt }) => publishedAt)).toEqual([
    '2026-03-02T10:00:00Z',
    '2026-03-01T10:00:00Z',
    null,
  ]);

  vi.setSystemTime('2026-03-03T10:00:00Z');
  await project.take('reviews', { kind: 'rollback' });
  const { stdout } = await project.backline('status', '--supergraph', LIVE);
  expect(
    stdout
      .split('\n')
      .map((line) => line.split(/ {2,}/))
      .slice(1, -1),
  ).toEqual([
    [
      'reviews',
      'live',
      versions[1].schema,
      'http://reviews/graphql',
      '2026-03-01T10:00:00Z, rolled back to at 2026-03-03T10:00:00Z',
    ],
    ['shelf', 'live', expect.any(String), 'http://shelf/graphql', 'time not recorded'],
  ]);
});

test('a subgraph can join the graph and leave it', async () => {
  const project = await open();
  const before = project.live();
  const sdl = `${LINK} type Query { "Shops." shops: Int }`;
  await project.take('shops', {
    kind: 'publish',
    url: 'http://shops',
    sdl,
  });
  expect(project.live()).toContain('shops: Int');

  expect((await project.take('shops', { kind: 'remove' })).result).toBe('refused');
  await project.take('shops', { kind: 'remove' }, { approvals: new Map([['FIELD_REMOVED Query.shops', 'Closed.']]) });
  expect(project.live()).toBe(before);
  await project.take('shops', { kind: 'rollback' });
  expect(project.live()).toContain('shops: Int');
});

test('two publishes at once lose neither, in one process or in two', async () => {
  const project = await open();
  project.add(SHELF, 'weight');
  project.add(REVIEWS, 'votes');
  await Promise.all(['shelf', 'reviews'].map((name) => project.publish(name)));
  project.add(SHELF, 'width');
  project.add(REVIEWS, 'replies');
  const runs = await Promise.all(
    ['shelf', 'reviews'].map((name) => project.backline('publish', name, '--supergraph', LIVE)),
  );

  expect(runs).toMatchObject([{ code: 0 }, { code: 0 }]);
  expect(project.live().match(/votes|replies|weight|width/g)).toHaveLength(4);
  expect(readdirSync(project.path('live')).sort()).toEqual(['supergraph.graphql', 'supergraph.graphql.lock']);
});

test('a refusal exits non-zero', async () => {
  const project = await open();
  project.write('old.graphql', project.read(REVIEWS).replace('stars', 'rating'));
  project.write('.env', `SUPERGRAPH=${LIVE}`);
  expect(await project.backline('publish', 'reviews', '--schema', 'old.graphql')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/FIELD_REMOVED.*Nothing was published/s),
  });
});

test('a live file that is missing, damaged or no supergraph is named and left alone', async () => {
  const project = await open();
  await expect(project.publish('shelf', { file: project.path('none') })).rejects.toThrow('none does not exist');
  await expect(project.publish('shelf', { file: project.path(REVIEWS) })).rejects.toThrow('is not a supergraph');
  await expect(project.take('shlef', { kind: 'rollback' })).rejects.toThrow(
    'no subgraph named shlef in the live supergraph; it has reviews, shelf',
  );
  await project.publish('shelf');
  project.write(LIVE, project.read(LIVE).slice(0, -20));
  await expect(project.publish('shelf')).rejects.toThrow('is damaged');
});
