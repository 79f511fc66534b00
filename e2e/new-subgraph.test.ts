import { appendFileSync, cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { BACKLINE, runCommand, scratchFolder } from './support/command.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const GUIDE = readFileSync(join(REPOSITORY, 'docs/new-subgraph.md'), 'utf8');
const FILE_BLOCK = /^`([\w./-]+)`\n\n```\S+\n(.*?)^```$/gms;

/** The services and their configuration. The gateway and the CLI are not copied, so they cannot have been edited. */
function copyServices() {
  const root = scratchFolder();
  const filter = (path) => !['node_modules', 'dist', 'sharing'].includes(basename(path));
  for (const path of ['services', 'supergraph.yaml'])
    cpSync(join(REPOSITORY, path), join(root, path), { recursive: true, filter });
  // A checkout in which someone has followed the guide already has the entry.
  const config = join(root, 'supergraph.yaml');
  const entries = readFileSync(config, 'utf8').replace(/^ {2}sharing:\n( {4}.*\n)*/m, '');

  writeFileSync(config, entries);
  symlinkSync(join(REPOSITORY, 'services/catalog/node_modules'), join(root, 'node_modules'));
  return root;
}

it('following the guide adds a subgraph with a folder and an entry in supergraph.yaml', async () => {
  const root = copyServices();
  const blocks = [...GUIDE.matchAll(FILE_BLOCK)];
  for (const [, path, content] of blocks) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    appendFileSync(join(root, path), content);
  }
  expect(blocks.map(([, path]) => path).filter((path) => !path.startsWith('services/sharing/'))).toEqual([
    'supergraph.yaml',
  ]);

  for (const name of ['compose', 'check']) {
    const command = runCommand([...BACKLINE, name], root);
    expect(await command.ended, command.output()).toBe(0);
  }
  const stack = await openStack({ config: join(root, 'supergraph.yaml'), only: ['catalog', 'sharing'] });
  onTestFinished(() => stack.close());
  const { query } = JSON.parse(GUIDE.match(/-d '(.*)'/)[1]);
  const { data, errors } = await stack.query(query);

  expect(errors).toBeUndefined();
  const [{ name, credit, shareText }] = data.songs;
  expect(shareText).toBe(`${name}, by ${credit} #nowplaying`);
  expect(stack.logs.filter(({ event }) => event === 'missing-resolvers')).toEqual([]);
});
