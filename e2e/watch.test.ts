import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BACKLINE, runCommand, scratchFolder, stillRunning } from './support/command.ts';
import { queryAt } from './support/query.ts';
import { REPOSITORY } from './support/stack.ts';

const schemaWith = (fields) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key"])
  type Query { ${fields} }`;

const codeWith = (resolvers) => `
  import { runService } from '@backline/service/subgraph';
  const schema = new URL('../schema.graphql', import.meta.url);
  await runService({
    name: 'radio', schema, settings: {}, resolvers: { Query: { ${resolvers} } }, open: () => ({ context: () => ({}) }),
  });`;

/** A project of one service, which neither the gateway nor the CLI has heard of. */
function createProject() {
  const root = scratchFolder();
  const save = (path, text) => writeFileSync(join(root, path), text);
  mkdirSync(join(root, 'radio/src'), { recursive: true });
  symlinkSync(join(REPOSITORY, 'services/catalog/node_modules'), join(root, 'radio/node_modules'));
  save(
    'supergraph.yaml',
    'subgraphs: { radio: { routing_url: "http://127.0.0.1", schema: { file: radio/schema.graphql } } }',
  );
  save('radio/package.json', '{ "type": "module" }');
  save('radio/schema.graphql', schemaWith('station: String'));
  save('radio/src/main.ts', codeWith('station: () => "One"'));
  return { root, save };
}

it('start --watch serves each saved change, and holds back one that does not compose or start', async () => {
  const { root, save } = createProject();
  const command = runCommand([...BACKLINE, 'start', '--offline', '--watch', '--port', '0'], root, { WEB_ROOT: root });
  const query = queryAt(await command.printed(/GraphQL and IDE +(\S+)\n/));
  const supergraph = () => readFileSync(join(root, 'supergraph.graphql'), 'utf8');
  expect(await query('{ station }')).toEqual({ data: { station: 'One' } });

  const good = supergraph();
  save('radio/schema.graphql', schemaWith('host: Nobody'));
  await command.printed(/last good graph keeps serving.*Nobody.*radio\/schema\.graphql:3/s);
  expect(await query('{ again: station }')).toEqual({ data: { again: 'One' } });

  save('radio/src/main.ts', codeWith('station: () => '));
  save('radio/schema.graphql', schemaWith('station: String host: String'));
  await command.printed(/SyntaxError/);
  expect(await query('{ still: station }')).toEqual({ data: { still: 'One' } });
  expect(supergraph()).toBe(good);

  save('radio/src/main.ts', codeWith('station: () => "Two", host: () => "Ada"'));
  await expect.poll(() => query('{ station host }')).toEqual({ data: { station: 'Two', host: 'Ada' } });
});

it('stops a service that is stuck and cannot drain', async () => {
  const { root, save } = createProject();
  const block = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30_000)';
  save('radio/src/main.ts', codeWith(`station() { console.log('stuck'); ${block}; }`));
  const command = runCommand([...BACKLINE, 'dev', 'radio', '--port', '0'], root, { SHUTDOWN_TIMEOUT_MS: '0' });
  const asking = queryAt(await command.printed(/radio +(http\S+)\n/))('{ station }').catch(() => 'cut off');
  await command.printed(/stuck/);
  process.kill(command.pid, 'SIGTERM');
  expect([await command.ended, await asking]).toEqual([0, 'cut off']);
});

it('dev runs one service with the simulator, and ends when what started it is killed', async () => {
  const command = runCommand([...BACKLINE, 'dev', 'catalog', '--port', '0'], scratchFolder());
  const query = queryAt(await command.printed(/catalog +(http\S+)\n/));
  expect(await query('{ artists(name: "The Beatles", limit: 1) { name } }')).toEqual({
    data: { artists: [{ name: 'The Beatles' }] },
  });

  const processes = command.processes();
  expect(processes.filter(({ command }) => /services|gateway/.test(command))).toHaveLength(1);
  // The service keeps what it fetches in a database.
  expect(processes.filter(({ command }) => /cluster_name=/.test(command))).toHaveLength(1);
  process.kill(command.pid, 'SIGKILL');
  await expect.poll(() => stillRunning(processes)).toEqual([]);
});
