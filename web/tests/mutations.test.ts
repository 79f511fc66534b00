import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSchema, parse } from 'graphql';
import { expect, test } from 'vitest';

const WEB = join(import.meta.dirname, '..');
const read = (path: string): string => readFileSync(join(WEB, path), 'utf8');

const fields = buildSchema(read('../supergraph.graphql')).getMutationType().getFields();
const mutations = parse(read('generated/operations.graphql'))
  .definitions.filter(({ operation }) => operation === 'mutation')
  .map(({ name, selectionSet }) => ({ name: name.value, field: selectionSet.selections[0] }));
const isKey = ({ name }): boolean => (name.value ?? name) === 'idempotencyKey';

test('each mutation that can take an idempotency key is given the one that `send` makes', () => {
  const creating = mutations.filter(({ field }) => fields[field.name.value].args.some(isKey));
  expect(creating.length).toBeGreaterThanOrEqual(5);
  expect(creating.filter(({ field }) => field.arguments.find(isKey)?.value.name?.value !== 'key')).toEqual([]);
});

test('each mutation that removes something is sent by a RemoveButton, which asks first, and by nothing else', () => {
  const removing = mutations.filter(({ field }) => /^(delete|remove)/.test(field.name.value));
  const otherCode = globSync('src/**/*.{ts,tsx}', { cwd: WEB })
    .filter((path) => !path.includes('generated'))
    .map((path) => read(path).replace(/^import [^;]*;|<RemoveButton\b.*?\/>/gms, ''))
    .join();
  expect(removing.length).toBeGreaterThanOrEqual(7);
  expect(removing.map(({ name }) => name).filter((name) => otherCode.includes(`${name}Document`))).toEqual([]);
});
