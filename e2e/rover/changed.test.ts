import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/command.ts';

it('lists the subgraphs whose schemas changed, or all of them in the order of their changes', () => {
  const cwd = scratchFolder();
  const run = (program, ...args) =>
    execFileSync(program, args, { cwd, encoding: 'utf8', env: { PATH: process.env.PATH } });
  const changed = (...ref) => run(process.execPath, join(import.meta.dirname, 'changed.ts'), ...ref);
  const entry = (name) => `  ${name}: { routing_url: "http://${name}", schema: { file: ${name}.graphql } }\n`;
  writeFileSync(join(cwd, 'supergraph.yaml'), `subgraphs:\n${entry('a')}${entry('b')}`);
  for (const name of ['a', 'b']) writeFileSync(join(cwd, `${name}.graphql`), `type Query { ${name}: Int }`);
  run('git', 'init', '--quiet', '--initial-branch=main');
  run('git', 'add', '--all');
  const commit = () => run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-am', 'Save');
  commit();
  writeFileSync(join(cwd, 'b.graphql'), 'type Query { c: Int }');

  expect(changed('HEAD')).toMatch(/^b\t.*b\.graphql\thttp:\/\/b\n$/);
  expect(changed('0'.repeat(40))).toMatch(/^a\t.*\nb\t.*\n$/);

  commit();
  writeFileSync(join(cwd, 'a.graphql'), 'type Query { d: Int }');
  commit();
  expect(changed()).toMatch(/^b\t.*\na\t.*\n$/);
});
