import { expect, test } from 'vitest';
import { checkProject } from '../src/check/check.ts';
import { composeSupergraph } from '../src/graph/compose.ts';
import { copyProject, schemaOf } from './support/project.ts';

const [CATALOG, CONTENT, WEATHER] = ['catalog', 'content', 'weather'].map(schemaOf);

/** Matches a one-line field with its description. */
const field = (start) => new RegExp(`^  (".*"|"""\\n[^"]*""")\\n  ${start}.*\\n`, 'm');
const at = (project, file, text) => ({ subgraph: file.split('/')[1], file, line: project.lineOf(file, text) });
const importing = (project, file, directive) => project.edit(file, '"@key"', `"@key", "${directive}"`);

async function composeAndCheck(project) {
  const { supergraph } = await composeSupergraph(project.config());
  if (supergraph) project.write('supergraph.graphql', supergraph);
  return checkProject(project.config(), { base: 'main' });
}

test('a removed field is breaking, and names the operations that ask for it', async () => {
  const project = copyProject();
  const place = at(project, WEATHER, '  condition: String');
  project.edit(WEATHER, field('condition: String'), '');
  const { passed, changes, problems } = await composeAndCheck(project);
  const file = 'examples/concert-weather.graphql';

  expect(passed).toBe(false);
  expect(changes).toMatchObject([{ id: 'FIELD_REMOVED Weather.condition', grade: 'breaking', places: [place] }]);
  expect(changes[0].operations).toContainEqual({ name: 'ConcertWeather', file, line: 2 });
  expect(problems).toContainEqual({
    code: 'OPERATION_BROKEN',
    message: expect.stringContaining('ConcertWeather would fail: Cannot query field "condition"'),
    places: [{ file, line: project.lineOf(file, 'condition') }],
  });
});

test('a new required argument is breaking for every operation that asks for its field', async () => {
  const project = copyProject();
  project.edit(CATALOG, 'greet(', 'greet("A language." language: String!, ');
  const { passed, changes, problems } = await composeAndCheck(project);

  expect(passed).toBe(false);
  expect(changes).toMatchObject([
    {
      id: 'FIELD_ARGUMENT_ADDED Query.greet.language',
      grade: 'breaking',
      places: [at(project, CATALOG, 'greet(')],
      operations: [{ file: 'examples/greet.graphql' }],
    },
  ]);
  expect(problems).toMatchObject([{ code: 'OPERATION_BROKEN', places: [{ file: 'examples/greet.graphql' }] }]);
});

test('a changed @key that cuts another subgraph off does not compose', async () => {
  const project = copyProject();
  project.edit(
    CONTENT,
    /type Song @key\(fields: "id"\)(.*)/,
    'type Song @key(fields: "isrc")$1\n  "A code." isrc: ID!',
  );
  project.edit(CONTENT, /^ {2}id: ID!\n/m, '');
  const { passed, problems } = await composeAndCheck(project);

  expect(passed).toBe(false);
  expect(new Set(problems.map(({ code }) => code))).toEqual(new Set(['SATISFIABILITY_ERROR']));
  expect(problems[0].places).toContainEqual(at(project, CONTENT, 'type Song'));
});

test('a changed @key that still composes is dangerous', async () => {
  const project = copyProject();
  project.append(CATALOG, '"A sleeve." type Sleeve @key(fields: "id") { "Its id." id: ID! "Its name." name: String! }');
  await composeAndCheck(project);
  project.commit();
  project.edit(CATALOG, 'type Sleeve @key(fields: "id")', 'type Sleeve @key(fields: "id name")');
  const { passed, changes } = await composeAndCheck(project);

  expect(passed).toBe(true);
  expect(changes).toMatchObject([
    { code: 'KEY_REMOVED', grade: 'dangerous', places: [at(project, CATALOG, 'type Sleeve')] },
  ]);
});

test('two owners for one field are both named', async () => {
  const project = copyProject();
  project.append(CONTENT, 'extend type Song { previewUrl: String }');
  const { passed, problems } = await composeAndCheck(project);

  expect(passed).toBe(false);
  expect(problems).toMatchObject([
    {
      code: 'INVALID_FIELD_SHARING',
      places: [at(project, CATALOG, 'previewUrl:'), at(project, CONTENT, 'previewUrl:')],
    },
  ]);
});

test('a @requires on a field that is gone names the subgraph that needed it', async () => {
  const project = copyProject();
  project.edit(CATALOG, field('durationMs: Int'), '');
  const { passed, problems } = await composeAndCheck(project);

  expect(passed).toBe(false);
  expect(problems).toMatchObject([
    { code: 'EXTERNAL_MISSING_ON_BASE', places: [at(project, CONTENT, 'durationMs: Int')] },
  ]);
});

test('a directive that composes but that the gateway refuses is traced to its line', async () => {
  const project = copyProject();
  importing(project, CATALOG, '@policy');
  project.edit(CATALOG, 'previewUrl: String', 'previewUrl: String @policy(policies: [["paid"]])');
  const { passed, problems } = await composeAndCheck(project);

  expect(passed).toBe(false);
  expect(problems).toEqual([
    {
      code: 'GATEWAY_REFUSED',
      message: expect.stringContaining('@policy'),
      places: [at(project, CATALOG, 'previewUrl:')],
    },
  ]);
});

test('an added field passes', async () => {
  const project = copyProject();
  project.append(CONTENT, 'extend type Song { "Beats a minute." sampleTempo: Int }');
  const report = await composeAndCheck(project);

  expect(report).toMatchObject({
    passed: true,
    problems: [],
    changes: [{ id: 'FIELD_ADDED Song.sampleTempo', grade: 'safe', places: [at(project, CONTENT, 'sampleTempo')] }],
  });
  expect(report.operations).toBeGreaterThanOrEqual(7);
});

test('a field moved with @override passes', async () => {
  const project = copyProject();
  const [moved] = project.read(CATALOG).match(field('previewUrl: String'));
  importing(project, CONTENT, '@override');
  project.append(CONTENT, `extend type Song {\n${moved.trimEnd()} @override(from: "catalog")\n}`);

  expect(await composeAndCheck(project)).toMatchObject({
    passed: true,
    changes: [{ grade: 'safe', message: "Field 'Song.previewUrl' moved from catalog to content" }],
  });
});
