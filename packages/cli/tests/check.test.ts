import { rmSync } from 'node:fs';
import { composeSubgraphs, render } from '@backline/checks';
import { freePort } from '@backline/service';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkProject } from '../src/check/check.ts';
import { compose } from '../src/graph/compose-command.ts';
import { REVIEWS, SHELF, smallProject } from './support/project.ts';

const LABEL = /.*label: String.*\n/;

async function open(prepare = () => {}) {
  const project = smallProject();
  const quiet = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => quiet.mockRestore());
  const recompose = () => compose({ config: project.path('supergraph.yaml') });
  const check = (options) => checkProject(project.config(), options);
  prepare(project);
  await recompose();
  project.git('init', '--initial-branch=main');
  project.commit();
  return { ...project, recompose, check, recheck: (options) => recompose().then(() => check(options)) };
}

describe('grading', () => {
  test.each([
    [
      'limit: Int! = 5',
      'limit: Int!',
      'breaking',
      'FIELD_ARGUMENT_DEFAULT_CHANGED Query.records.limit',
      ['Plain', 'Filtered'],
    ],
    [
      'limit: Int! = 5',
      'limit: Int! = 9',
      'dangerous',
      'FIELD_ARGUMENT_DEFAULT_CHANGED Query.records.limit',
      ['Plain', 'Filtered'],
    ],
    [', "Which." where: Filter', '', 'breaking', 'FIELD_ARGUMENT_REMOVED Query.records.where', ['Filtered']],
    ['label: String', 'label: Int', 'breaking', 'FIELD_TYPE_CHANGED Record.label Int', ['Plain']],
    ['label: String', 'label: String!', 'safe', 'FIELD_TYPE_CHANGED Record.label String!', []],
    ['label: String', 'label: String @inaccessible', 'breaking', 'FIELD_REMOVED Record.label', ['Plain']],
    ['"45." SINGLE', '', 'breaking', 'ENUM_VALUE_REMOVED Speed.SINGLE', ['Filtered']],
    ['"45." SINGLE', '"45." SINGLE "78." OLD', 'dangerous', 'ENUM_VALUE_ADDED Speed.OLD', ['Filtered']],
    ['speed: Speed', 'speed: Speed "A year." year: Int!', 'breaking', 'INPUT_FIELD_ADDED Filter.year', ['Filtered']],
    ['title: String!', 'title: String! @deprecated', 'safe', 'FIELD_DEPRECATION_ADDED Record.title', []],
  ])('%j to %j is %s', async (from, to, grade, id, users) => {
    const project = await open();
    project.write('examples/a.graphql', 'query Plain { records { label } }');
    project.write('examples/b.graphql', 'query Filtered($where: Filter) { records(where: $where) { id } }');
    project.edit(SHELF, from, to);
    const { passed, changes } = await project.recheck();
    expect(changes).toMatchObject([{ id, grade, operations: users.map((name) => ({ name })) }]);
    expect(passed).toBe(grade !== 'breaking');
  });

  test('a removed subgraph is named for the fields that go with it', async () => {
    const project = await open();
    project.edit('supergraph.yaml', / {2}reviews:.*/s, '');
    expect((await project.recheck()).changes).toMatchObject([
      { id: 'FIELD_REMOVED Record.stars', places: [{ subgraph: 'reviews' }] },
    ]);
  });
});

describe('known operations', () => {
  test('come from the examples, the web app and manifests, each with its line', async () => {
    const project = await open();
    const manifest = (name) =>
      JSON.stringify({ operations: [{ id: 'abc', name, body: `query ${name} {\n records {\n label } }` }] }, null, 2);
    project.write('examples/one.graphql', '\uFEFF# One.\r\nquery One { records { label } }');
    project.write(
      'web/src/Page.graphql',
      'query Page { records @connection(key: "a") { ...Sleeve } }\nquery Fine { records { id } }',
    );
    project.write('web/src/parts/Sleeve.graphql', 'fragment Sleeve on Record {\n  stars\n  label\n}');
    project.write('apps/persisted-query-manifest.json', manifest('Found'));
    project.write('node_modules/other/persisted-query-manifest.json', manifest('Foreign'));
    project.write('phone.json', manifest('Given'));
    const options = { manifests: [project.path('phone.json')] };
    expect(await project.check(options)).toMatchObject({ passed: true, operations: 5 });

    project.edit(SHELF, LABEL, '');
    const { problems } = await project.recheck(options);
    expect(problems.map(({ message, places: [{ file, line }] }) => `${message.split(' ')[0]} ${file}:${line}`)).toEqual(
      [
        'One examples/one.graphql:2',
        'Page web/src/parts/Sleeve.graphql:3',
        'Found apps/persisted-query-manifest.json:4',
        'Given phone.json:4',
      ],
    );
  });

  test("one that a new cost puts over the gateway's limit fails, though no client can see the change", async () => {
    const project = await open();
    project.write(
      'examples/a.graphql',
      'query Many($where: Filter!, $all: Boolean!) { records(limit: 200, where: $where) { stars @include(if: $all) } }',
    );
    expect((await project.check()).passed).toBe(true);

    project.edit(REVIEWS, '"@key"', '"@key", "@cost"');
    project.edit(REVIEWS, 'stars: Int', 'stars: Int @cost(weight: 500)');
    expect(await project.recheck()).toMatchObject({
      changes: [],
      problems: [
        { message: expect.stringMatching(/^Many would fail.*MAX_COST/), places: [{ file: 'examples/a.graphql' }] },
      ],
    });
    expect((await project.check({ environment: { MAX_COST: '200000' } })).passed).toBe(true);
  });

  test('one that cannot be read is reported, never skipped', async () => {
    const project = await open();
    project.write('examples/a.graphql', 'query A {\n records {');
    expect(await project.check()).toMatchObject({
      passed: false,
      problems: [{ code: 'INVALID_GRAPHQL', places: [{ file: 'examples/a.graphql', line: 2 }] }],
    });
    project.write('persisted-queries.json', '{"abc": "{ records { id } }"}');
    await expect(project.check()).rejects.toThrow('persisted-queries.json is not a persisted-query manifest');
  });
});

describe('approvals', () => {
  test('one lets its own break pass, and no other', async () => {
    const project = await open();
    project.write('schema-approvals.yaml', '- change: FIELD_TYPE_CHANGED Record.label Int\n  reason: Nobody reads it.');
    project.edit(SHELF, 'label: String', 'label: Int');
    expect(await project.recheck()).toMatchObject({
      passed: true,
      changes: [{ approval: 'Nobody reads it.' }],
      notes: [],
    });

    project.edit(SHELF, 'label: Int', 'label: Float');
    expect(await project.recheck()).toMatchObject({
      passed: false,
      notes: [expect.stringContaining('not among these')],
    });
  });

  test('one does not excuse a known operation that would fail', async () => {
    const project = await open();
    project.write('schema-approvals.yaml', '- change: FIELD_REMOVED Record.label\n  reason: Gone.');
    project.write('examples/a.graphql', 'query A { records { label } }');
    project.edit(SHELF, LABEL, '');
    expect(await project.recheck()).toMatchObject({ passed: false, problems: [{ code: 'OPERATION_BROKEN' }] });
  });

  test('the entry that the check prints is refused until it has a reason', async () => {
    const project = await open();
    project.edit(SHELF, LABEL, '');
    const [entry] = render(await project.recheck(), 'text').match(/^- change.*\n.*/m);
    project.write('schema-approvals.yaml', entry);
    await expect(project.check()).rejects.toThrow(/schema-approvals\.yaml:2: .*must say why/);
    project.write('schema-approvals.yaml', `${entry} Unused.`);
    expect((await project.check()).passed).toBe(true);
  });
});

describe('the base', () => {
  test('is by default where the branch left main, so a committed break is still found', async () => {
    const project = await open();
    project.git('switch', '--create', 'feature');
    project.edit(SHELF, LABEL, '');
    await project.recompose();
    project.commit();
    expect((await project.check()).changes).toMatchObject([{ id: 'FIELD_REMOVED Record.label' }]);
    expect((await project.check({ base: 'HEAD' })).changes).toEqual([]);
    project.git('switch', 'main');
    expect((await project.check({ base: 'feature' })).notes).toEqual([expect.stringContaining('Merge or rebase')]);
  });

  test('with no supergraph, or no repository, leaves the rest of the check to run', async () => {
    const project = await open();
    rmSync(project.path('supergraph.graphql'));
    project.commit();
    expect(await project.recheck({ base: 'main' })).toMatchObject({
      passed: true,
      base: null,
      notes: ['main has no readable supergraph.graphql, so no change was graded.'],
    });
    rmSync(project.path('.git'), { recursive: true });
    project.write('examples/a.graphql', '{ nothing }');
    expect(await project.check()).toMatchObject({ passed: false, notes: [expect.stringContaining('no git commit')] });
    await expect(project.check({ base: 'main' })).rejects.toThrow('--base needs git');
  });

  test.each([
    [SHELF, 'main'],
    ['supergraph.graphql', null],
  ])('with a broken %s does not stop the change that fixes it', async (file, base) => {
    const project = await open();
    const good = project.read(file);
    project.append(file, '<<<<<<< HEAD');
    project.commit();
    project.write(file, good);
    expect(await project.check({ base: 'main' })).toMatchObject({ passed: true, base, changes: [] });
  });

  test.each(['mian', '', '--all'])('%j is refused', async (base) => {
    await expect((await open()).check({ base })).rejects.toThrow(`--base names "${base}", which is not a commit`);
  });
});

test('each generated file that is out of date is named, with the command that fixes it', async () => {
  const project = await open(({ write }) => {
    write('services/reviews/package.json', '{}');
    write('docs/README.md', '');
    write('web/codegen.ts', `export const generate = async (content) => [{ path: 'types.txt', content }];`);
  });
  project.append(REVIEWS, 'extend type Record { "Praise." praise: String }');
  const files = [
    'services/reviews/src/generated/resolvers.ts',
    'supergraph.graphql',
    'docs/schema.md',
    'web/types.txt',
  ];
  expect(await project.check()).toMatchObject({
    passed: false,
    problems: [{ message: expect.stringContaining('npm run compose'), places: files.map((file) => ({ file })) }],
  });
  expect(project.read('supergraph.graphql')).not.toContain('praise');

  await project.recompose();
  for (const file of files) project.edit(file, /\n/g, '\r\n');
  expect((await project.check()).passed).toBe(true);
});

test('whatever clients see needs a description', async () => {
  const project = await open();
  project.append(REVIEWS, 'extend type Record {\n mood(at: Int): Mood\n}\nenum Mood { GLAD }');
  const { problems } = await project.recheck();
  expect(problems.map(({ message, places: [{ line }] }) => [message.split(' ')[0], line]).sort()).toEqual([
    ['Mood', 12],
    ['Mood.GLAD', 12],
    ['Record.mood', 10],
    ['Record.mood.at', 10],
  ]);
});

test('arguments inside @requires pass', async () => {
  const project = await open();
  project.edit(SHELF, 'title:', 'title("Short." short: Boolean):');
  project.edit(REVIEWS, 'title:', 'title(short: Boolean):');
  project.edit(REVIEWS, '"title"', '"title(short: true)"');
  expect(await project.recheck()).toMatchObject({ passed: true, problems: [] });
});

test('the command exits by the result, and writes text, Markdown or JSON', async () => {
  const project = await open();
  const passing = await project.backline('check', '--base', 'main', '--format', 'json');
  expect([passing.code, JSON.parse(passing.stdout)]).toMatchObject([0, { passed: true, base: 'main', subgraphs: 2 }]);

  project.write('examples/a.graphql', 'query A { records { label } }');
  project.edit(SHELF, LABEL, '');
  const failing = await project.backline('check', '--format', 'markdown', '--output', 'report.md');
  expect(failing.code).toBe(1);
  expect(failing.stdout).toContain(`at ${SHELF}:16 (shelf)\n  used by A, examples/a.graphql:1`);
  expect(project.read('report.md')).toMatch(/^## Schema check failed/);
  expect(project.read('report.md')).toContain(`| \`${SHELF}:16 (shelf)\` | A \`examples/a.graphql:1\` |`);
});

describe('changes that pass, and deserve a look', () => {
  const dangerous = async (project) => {
    const { passed, changes } = await project.recheck();
    expect(passed).toBe(true);
    return changes.filter(({ grade }) => grade === 'dangerous');
  };
  const MOVE = 'extend type Record { cost: Int @inaccessible @override(from: "shelf") }';

  test('a new type that implements an old interface, or joins an old union', async () => {
    const project = await open(({ append, write }) => {
      append(SHELF, '"An item." interface Item { "Its id." id: ID! } extend type Record implements Item');
      append(
        SHELF,
        '"A find." union Find = Record extend type Query { "Items." items: [Item!] "Finds." finds: [Find!] }',
      );
      write('examples/a.graphql', 'query Items { items { id } }');
    });
    project.append(SHELF, '"A tape." type Tape implements Item { "Its id." id: ID! } extend union Find = Tape');
    expect(await dangerous(project)).toMatchObject([
      { code: 'UNION_MEMBER_ADDED', operations: [] },
      { id: 'POSSIBLE_TYPE_ADDED Item Tape', operations: [{ name: 'Items' }] },
    ]);
  });

  test('an @override that is withdrawn, unless the old owner has dropped the field', async () => {
    const project = await open(({ append }) => append(REVIEWS, MOVE));
    project.edit(REVIEWS, MOVE, '');
    expect(await dangerous(project)).toMatchObject([{ id: 'OVERRIDE_REMOVED Record.cost', places: [{ file: SHELF }] }]);

    project.append(REVIEWS, MOVE.replace(' @override(from: "shelf")', ''));
    project.edit(SHELF, 'cost: Int @inaccessible', '');
    expect(await dangerous(project)).toEqual([]);
  });

  test('a @requires that changes, but not one that is only reordered', async () => {
    const project = await open(({ write }) => write('examples/a.graphql', 'query Stars { records { stars } }'));
    project.edit(REVIEWS, 'fields: "title")', 'fields: "title label") label: String @external');
    expect(await dangerous(project)).toMatchObject([
      { id: 'REQUIRES_CHANGED Record.stars', operations: [{ name: 'Stars' }] },
    ]);

    project.commit();
    project.edit(REVIEWS, '"title label"', '"label, title"');
    expect(await dangerous(project)).toEqual([]);
  });
});

test('a default page size that the gateway would refuse fails, though no known operation relies on it', async () => {
  const project = await open();
  project.edit(SHELF, 'limit: Int! = 5', 'limit: Int! = 500');
  expect((await project.recheck()).problems).toMatchObject([
    { code: 'DEFAULT_REFUSED', places: [{ file: SHELF, line: project.lineOf(SHELF, 'limit:') }] },
  ]);
});

test('a known operation may use @defer', async () => {
  const project = await open(({ write }) =>
    write('examples/a.graphql', 'query A { records { id ... @defer { stars } } }'),
  );
  expect(await project.check()).toMatchObject({ passed: true, operations: 1 });
});

test('a field with @requires moves by being shared for a while, as @override refuses it', async () => {
  const project = smallProject();
  const share = (sdl) => sdl.replace('"@key"', '"@key", "@shareable"').replace('stars: Int', 'stars: Int @shareable');
  const withNewOwner = (reviews, ratings) =>
    composeSubgraphs(
      Object.entries({ shelf: project.read(SHELF), reviews, ratings }).map(([name, sdl]) => ({
        name,
        url: name,
        file: name,
        sdl,
      })),
    ).problems;
  const old = project.read(REVIEWS);
  expect(withNewOwner(old, old.replace('stars: Int', 'stars: Int @override(from: "reviews")'))).toContainEqual(
    expect.objectContaining({ code: 'OVERRIDE_COLLISION_WITH_ANOTHER_DIRECTIVE' }),
  );
  expect(withNewOwner(share(old), share(old))).toBeUndefined();
});

test("a team's service that is down does not fail another team's check, which still guards what it needs", async () => {
  const project = await open();
  vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  project.edit('supergraph.yaml', `file: ${REVIEWS}`, `subgraph_url: "http://127.0.0.1:${await freePort()}/graphql"`);
  project.append(SHELF, 'extend type Record { "New." weight: Int }');
  expect(await project.recheck()).toMatchObject({
    passed: true,
    changes: [{ id: 'FIELD_ADDED Record.weight' }],
    notes: [expect.stringMatching(/cannot read the schema of reviews.*was used instead/)],
  });

  project.edit(SHELF, '"Its title." title: String!', '');
  expect((await project.check()).problems).toMatchObject([{ code: 'EXTERNAL_MISSING_ON_BASE' }]);
});
