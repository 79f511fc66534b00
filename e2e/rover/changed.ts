// `changed.ts REF` prints the name, schema file and routing URL of each subgraph that differs from REF, tab-separated.
import { spawnSync } from 'node:child_process';
import { readSupergraphConfig } from '@backline/cli';

const [ref = 'HEAD'] = process.argv.slice(2);
const config = readSupergraphConfig();

for (const { name, schema, routingUrl } of config.subgraphs) {
  if (schema.kind !== 'file') continue;
  // A ref that git does not know, as on a branch's first push, counts as a difference.
  const { status } = spawnSync('git', ['diff', '--quiet', '--end-of-options', ref, '--', schema.path, config.file]);
  if (status !== 0) console.log([name, schema.path, routingUrl].join('\t'));
}
