import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { freePort, listen } from '@backline/service';
import { expect, it, onTestFinished } from 'vitest';
import { BACKLINE, runCommand, scratchFolder } from './support/command.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const CATALOG = join(REPOSITORY, 'services/catalog');
const CLIENTS = 3;

/** The catalog with one more field. */
function writeNextVersion(folder) {
  const schema = readFileSync(join(CATALOG, 'schema.graphql'), 'utf8');
  mkdirSync(folder);
  symlinkSync(join(CATALOG, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'schema.graphql'), `${schema}\nextend type Song { "The title, loudly." shout: String }`);
  writeFileSync(
    join(folder, 'main.mjs'),
    `import { runService } from '@backline/service/subgraph';
     import { service } from '${pathToFileURL(join(CATALOG, 'src/service.ts'))}';
     const Song = { ...service.resolvers.Song, shout: ({ name }) => name.toUpperCase() };
     const schema = new URL('schema.graphql', import.meta.url);
     await runService({ ...service, schema, resolvers: { ...service.resolvers, Song } });`,
  );
}

/** A load balancer, which never retries. A deploy starts a replica, moves the traffic, and stops the one before. */
async function openBalancer() {
  let current = null;
  const server = createServer((incoming, outgoing) => {
    const replica = current;
    if (!replica) return outgoing.writeHead(503).end();
    const { url: path, method, headers } = incoming;
    replica.open += 1;
    outgoing.on('close', () => (replica.open -= 1));
    const onward = request({ host: '127.0.0.1', port: replica.port, path, method, headers }, (response) =>
      response.pipe(outgoing.writeHead(response.statusCode, response.headers)),
    );
    incoming.pipe(onward.on('error', () => outgoing.destroy()));
  });
  onTestFinished(() => void server.close());
  return {
    origin: await listen(server, 0, '127.0.0.1'),
    async deploy(entry, environment) {
      const port = await freePort();
      const command = runCommand([process.execPath, entry], REPOSITORY, { ...environment, PORT: `${port}` });
      await expect.poll(async () => (await fetch(`http://127.0.0.1:${port}/readyz`)).status).toBe(200);
      const old = current;
      current = { port, command, open: 0 };
      if (!old) return;
      await expect.poll(() => old.open).toBe(0);
      process.kill(old.command.pid);
      await old.command.ended;
    },
  };
}

/** Each greeting is new, so no cache can answer for the catalog. */
function sendTraffic(stack) {
  const failures = [];
  let sent = 0;
  let isFlowing = true;
  const clients = Array.from({ length: CLIENTS }, async () => {
    while (isFlowing) {
      const name = `client ${sent++}`;
      const response = await stack
        .query('query ($name: String) { greet(name: $name) songs(name: "Beatles", limit: 2) { name tabs } }', { name })
        .catch((error) => ({ errors: [error] }));
      if (response.errors || response.data.greet !== `Hello ${name}` || !response.data.songs[0]?.tabs)
        failures.push(response);
    }
  });
  const stop = async () => {
    isFlowing = false;
    await Promise.all(clients);
    return failures;
  };
  onTestFinished(stop);
  return {
    stop,
    async flow() {
      const enough = sent + 20;
      await expect.poll(() => sent).toBeGreaterThan(enough);
    },
  };
}

it('a service ships a field and rolls it back under traffic, with no failed request and no gateway restart', async () => {
  const root = scratchFolder();
  const [live, next] = [join(root, 'supergraph.graphql'), join(root, 'next')];
  cpSync(join(REPOSITORY, 'supergraph.graphql'), live);
  writeNextVersion(next);
  const balancer = await openBalancer();
  const stack = await openStack({
    only: ['content'],
    environment: { SUPERGRAPH: live, CATALOG_SUBGRAPH_URL: `${balancer.origin}/graphql` },
  });
  onTestFinished(() => stack.close());
  const deploy = (entry) => balancer.deploy(entry, stack.environment);
  const askForField = () => stack.query('{ songs(name: "Beatles", limit: 1) { name shout } }');
  const refused = { errors: [{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }] };
  async function publish(...flags) {
    const command = runCommand([...BACKLINE, 'publish', 'catalog', '--supergraph', live, ...flags], REPOSITORY, {
      BACKLINE_ENV_FILE: 'none',
    });
    expect(await command.ended, command.output()).toBe(0);
  }

  await deploy(join(CATALOG, 'src/main.ts'));
  const gateway = stack.pid('gateway');
  const traffic = sendTraffic(stack);
  await traffic.flow();

  await deploy(join(next, 'main.mjs'));
  await traffic.flow();
  expect(await askForField()).toMatchObject(refused);
  await publish('--schema', join(next, 'schema.graphql'));
  await expect.poll(askForField).toEqual({
    data: { songs: [expect.toSatisfy(({ name, shout }) => shout === name.toUpperCase())] },
  });
  await traffic.flow();

  await publish('--rollback');
  await expect.poll(askForField).toMatchObject(refused);
  await deploy(join(CATALOG, 'src/main.ts'));
  await traffic.flow();

  expect(await traffic.stop()).toEqual([]);
  expect(stack.pid('gateway')).toBe(gateway);
}, 120_000);
