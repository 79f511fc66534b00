// `changed.ts [REF]` prints the name, schema file and routing URL of each subgraph that differs from REF, or of them all,
// tab-separated. They come in the order of their last changes, so a field's new owner is published before its old one.
import { spawnSync } from 'node:child_process';
import { readSupergraphConfig } from '@backline/cli';

const [ref] = process.argv.slice(2);
const config = readSupergraphConfig();
const git = (...args: string[]) => spawnSync('git', args, { encoding: 'utf8' });

function commitsSinceChangeOf(path: string): number {
  const commit = git('rev-list', '-1', 'HEAD', '--', path).stdout.trim();
  return commit ? Number(git('rev-list', '--count', `${commit}..HEAD`).stdout) : 0;
}

const changed = config.subgraphs.flatMap(({ name, schema, routingUrl }) => {
  if (schema.kind !== 'file') return [];
  // A ref that git does not know, as on a branch's first push, counts as a difference.
  const isSame = ref && git('diff', '--quiet', '--end-of-options', ref, '--', schema.path, config.file).status === 0;
  return isSame ? [] : { line: [name, schema.path, routingUrl].join('\t'), age: commitsSinceChangeOf(schema.path) };
});
for (const { line } of changed.sort((a, b) => b.age - a.age)) console.log(line);
