import { buildClientSchema, buildSchema, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { openFolder, REVIEWS, SHELF, smallProject } from './support/project.ts';

test('compose writes the supergraph, resolver types and reference, and keeps the last good graph', async () => {
  const project = smallProject();
  project.write('services/shelf/package.json', '{}');
  project.write('services/shelf/src/models.ts', 'export interface RecordModel { id: string }');
  project.write('docs/README.md', '');
  expect(await project.backline('compose')).toMatchObject({ code: 0, stderr: '' });

  const types = project.read('services/shelf/src/generated/resolvers.ts');
  expect(types).toContain("import type { RecordModel } from '../models.ts'");
  expect(types).not.toMatch(/\bany\b/);
  const reference = project.read('docs/schema.md');
  expect(reference).toContain('| `stars` | `Int` | From 1 to 5 \\| &lt;none>. | reviews |');
  expect(reference).toContain('| `title` | `String!` | Its title. | shelf |');
  expect(reference).toContain('`limit`: `Int!` = `5`. How many.');
  expect(reference).toContain('**Deprecated.** Labels merge.');
  expect(reference).not.toContain('`cost`');

  const supergraph = project.read('supergraph.graphql');
  project.edit(REVIEWS, 'stars: Int', 'stars Int');
  expect(await project.backline('compose')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`at ${REVIEWS}:6 (reviews)`),
  });
  expect(project.read('supergraph.graphql')).toBe(supergraph);
});

test('schema prints what clients see, the same as SDL and as introspection JSON', async () => {
  const project = smallProject();
  project.write(SHELF, Buffer.from(`\uFEFF${project.read(SHELF)}`, 'utf16le'));
  const [{ stdout: sdl }] = await Promise.all([
    project.backline('schema'),
    project.backline('schema', '--format', 'json', '--output', 'schema.json'),
  ]);
  expect(Object.keys(buildSchema(sdl).getType('Record').getFields())).toEqual(['id', 'title', 'stars', 'label']);
  expect(sdl).toContain('directive @defer(');
  expect(sdl).not.toMatch(/join__|@link|@key|_entities/);
  expect(`${printSchema(buildClientSchema(JSON.parse(project.read('schema.json'))))}\n`).toBe(sdl);
});

test("outside a project, schema prints Backline's own", async () => {
  expect((await openFolder().backline('schema')).stdout).toMatch(/^type Song /m);
});
