import { mkdtempDisposableSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { buildServiceSchema } from '../src/subgraph/schema.ts';

test('a service reads a schema that was saved as UTF-16, as compose does', () => {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'backline-'));
  const schema = pathToFileURL(join(folder.path, 'schema.graphql'));
  writeFileSync(schema, '\uFEFF"Café" type Query {\r\n  open: Boolean\r\n}', 'utf16le');
  expect(buildServiceSchema({ schema, resolvers: {} }).getQueryType().description).toBe('Café');
});
