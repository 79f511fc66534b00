import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { startStack } from '@backline/cli';
import { freePort, listen } from '@backline/service';
import { startSimulator } from '@backline/simulator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BACKLINE, runCommand, scratchFolder, stillRunning } from './support/command.ts';
import { queryAt } from './support/query.ts';
import { machineEnvironment, REPOSITORY } from './support/stack.ts';

const READY = /Backline is ready.*GraphQL and IDE +(\S+).*Ctrl-C/s;

function npmStart(flags, settings) {
  // A WEB_ROOT of its own spares the test a build of the web app.
  const given = { BACKLINE_ENV_FILE: 'none', WEB_ROOT: scratchFolder(), ...settings };
  return runCommand(['npm', 'start', '--', '--port', '0', ...flags], REPOSITORY, given);
}

/** Points every upstream at a loopback port where nothing listens. */
async function unreachableUpstreams() {
  const simulator = await startSimulator();
  await simulator.close();
  const nowhere = `http://127.0.0.1:${await freePort()}`;
  return Object.fromEntries(
    Object.keys(simulator.environment).flatMap((name) => (/_URL$/.test(name) ? [[name, nowhere]] : [])),
  );
}

describe('npm start', () => {
  it('keeps serving when a process dies, and comes back with its data after kill -9 of them all or from a backup', async () => {
    const data = ['--data-dir', join(scratchFolder(), 'my data')];
    const first = npmStart(['--offline', '--fault', 'itunes=503', ...data]);
    const url = await first.printed(READY);
    const query = queryAt(url);
    expect(first.output()).toMatch(/catalog +started/);
    expect(first.output()).toContain('sample data');
    expect((await fetch(new URL('/readyz', url))).status).toBe(200);

    const search = async () => (await query('{ songs(name: "Sun", limit: 1) { name } }')).errors?.[0].extensions.code;
    expect(await search()).toMatch(/^UPSTREAM_/);
    const controls = await first.printed(/curl -X PUT (http:\S+)\/itunes/);
    expect(await (await fetch(`${controls}/itunes=gone`, { method: 'PUT' })).text()).toContain('no-answer');
    await fetch(`${controls}/itunes=none`, { method: 'PUT' });
    await expect.poll(search, { interval: 500 }).toBeUndefined();

    await query('mutation { sendShortLivedToken(email: "ada@example.com") }');
    const link = new URL(await first.printed(/Sign-in link: (\S+)\n/));
    expect(link.origin).toBe(new URL(url).origin);
    const signedIn = await query('mutation ($token: String!) { token: createLongLivedToken(token: $token) }', {
      token: link.searchParams.get('token'),
    });
    const headers = { authorization: `Bearer ${signedIn.data.token}` };

    const second = runCommand([...BACKLINE, 'start', '--offline', '--port', '0', ...data], scratchFolder(), {
      WEB_ROOT: scratchFolder(),
    });
    expect(await second.ended).toBe(1);
    expect(second.output()).toMatch(/\nAnother Backline is using the data folder .*my data; .*\.\n$/);

    for (const { pid, command } of first.processes()) {
      if (/services.catalog|bin.postgres/.test(command)) process.kill(pid, 'SIGKILL');
    }
    await first.printed(/catalog +It is running again/);
    await first.printed(/postgres +It is running again/);
    const create = 'mutation { createRandomizedPlaylist(title: "Kept") { id } }';
    const { id } = await expect
      .poll(async () => (await query('{ me { email } }', {}, headers)).errors)
      .toBeUndefined()
      .then(async () => (await query(create, {}, headers)).data.createRandomizedPlaylist);

    const backup = join(scratchFolder(), 'my.backup');
    const backingUp = runCommand([...BACKLINE, 'backup', backup, ...data], scratchFolder());
    expect(await backingUp.ended, backingUp.output()).toBe(0);
    expect(backingUp.output()).toMatch(/ playlists: 1 row\n/);

    const processes = first.processes();
    for (const signal of ['SIGSTOP', 'SIGKILL']) {
      for (const { pid } of stillRunning(processes)) process.kill(pid, signal);
    }
    await first.ended;

    const again = npmStart(data, { ...(await unreachableUpstreams()), DATABSE_URL: 'postgres://db.example' });
    const queryAgain = queryAt(await again.printed(READY));
    expect(await queryAgain('query ($id: ID!) { playlist(id: $id) { title } }', { id }, headers)).toEqual({
      data: { playlist: { title: 'Kept' } },
    });

    expect(again.output()).not.toMatch(/sample data/);
    expect(again.output()).toMatch(/DATABSE_URL.* Did you mean DATABASE_URL\?.*events has no key/s);
    await queryAgain('{ songs(name: "Sun") { name } }');
    await again.printed(/start with --offline/);

    const running = again.processes();
    expect(running.length).toBeGreaterThan(8);
    for (const { pid, command } of running) if (/postgres/.test(command)) process.kill(pid, 'SIGSTOP');
    process.kill(again.pid, 'SIGTERM');
    expect(await again.ended).toBe(0);
    expect(stillRunning(running)).toEqual([]);

    const dataDir = join(scratchFolder(), 'restored');
    const restoring = runCommand([...BACKLINE, 'restore', backup, '--data-dir', dataDir], scratchFolder());
    expect(await restoring.ended, restoring.output()).toBe(0);
    const environment = { ...machineEnvironment(), PORT: '0' };
    const restored = await startStack({ dataDir, environment, offline: {}, only: ['community'] });
    onTestFinished(() => restored.close());
    expect(
      await queryAt(restored.url)('query ($id: ID!) { me { email } playlist(id: $id) { title } }', { id }, headers),
    ).toEqual({
      data: { me: { email: 'ada@example.com' }, playlist: { title: 'Kept' } },
    });
  }, 240_000);

  it('with --offline, still has its store after a restart', async () => {
    const environment = { ...machineEnvironment(), PORT: '0' };
    const options = { dataDir: scratchFolder(), environment, offline: {}, only: ['catalog', 'postgres'] };
    const search = '{ songs(name: "Beatles Sun", limit: 1) { name artwork } }';
    const first = await startStack(options);
    const found = await queryAt(first.url)(search).finally(first.close);

    const second = await startStack(options);
    onTestFinished(second.close);
    await second.simulator.setFault('itunes', 503);
    const { data } = await queryAt(second.url)(search);
    expect(data).toEqual(found.data);
    expect((await fetch(data.songs[0].artwork)).status).toBe(200);
  }, 120_000);

  it('leaves no process behind on Ctrl-C, even before it is ready', async () => {
    const starting = npmStart(['--offline', '--data-dir', scratchFolder()]);
    await expect.poll(() => starting.processes().some(({ command }) => /gateway.src/.test(command))).toBe(true);
    const processes = starting.processes();
    process.kill(-starting.pid, 'SIGINT');
    expect(await starting.ended).toBe(0);
    expect(stillRunning(processes)).toEqual([]);
  });
});

it.skipIf(process.platform === 'win32')('a read-only checkout gets a sentence, not a stack trace', () => {
  const folder = scratchFolder();
  const cwd = join(folder, 'checkout');
  mkdirSync(join(cwd, 'services'), { recursive: true });
  for (const path of ['scripts', 'package.json', 'pnpm-lock.yaml']) {
    cpSync(join(REPOSITORY, path), join(cwd, path), { recursive: true });
  }
  // Root may write anywhere, so it runs a Node that is within the reach of `nobody`.
  const isRoot = process.getuid() === 0;
  const node = isRoot ? join(folder, 'node') : process.execPath;
  if (isRoot) copyFileSync(process.execPath, node);
  spawnSync('chmod', ['-R', 'a+rX', folder]);
  chmodSync(cwd, 0o555);
  const { status, stderr } = spawnSync(node, ['scripts/run.js', 'backline', 'start'], {
    cwd,
    env: {},
    encoding: 'utf8',
    ...(isRoot && { uid: 65_534 }),
  });
  chmodSync(cwd, 0o755);
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(/^Cannot write .* or use a copy\.\n$/),
  });
});

describe('backline', () => {
  async function refusal(args, { settings = {}, folder = scratchFolder() } = {}) {
    const command = runCommand([...BACKLINE, ...args], folder, { WEB_ROOT: folder, ...settings });
    expect(await command.ended).toBe(1);
    return command.output().replace(/^(Starting| {2}\w+ +started).*\n/gm, '');
  }

  it('names a port that is taken', async () => {
    const server = createServer();
    const { port } = new URL(await listen(server, 0, '127.0.0.1'));
    onTestFinished(() => void server.close());
    expect(await refusal(['start', '--offline', '--port', port])).toBe(
      `Port ${port} is already in use on 127.0.0.1.\n`,
    );
  });

  it("names a service's bad setting", async () => {
    expect(await refusal(['dev', 'catalog', '--port', '0'], { settings: { ITUNES_COUNTRY: 'Norway' } })).toBe(
      'The setting ITUNES_COUNTRY must be a two-letter country code, such as US.\n',
    );
  });

  it('names a bad line of .env', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, '.env'), '\uFEFF# Mine\r\nPORT="4100\r\n', 'utf16le');
    expect(await refusal(['start', '--offline'], { folder })).toMatch(/^\.env:2: the quote .* is not closed.*\.\n$/);
  });

  it.each([
    ['start --ofline', '(Did you mean --offline?)'],
    ['strat', '(Did you mean start?)'],
    ['start --offline --port http', '--port must be a whole number from 0 to 65535, not "http".'],
    ['start --real-budgets', 'need --offline'],
    ['dev katalog', 'There is no service named katalog to start; there are catalog, '],
  ])('answers `%s` with what to do', async (line, advice) => {
    expect(await refusal(line.split(' '))).toContain(advice);
  });

  it.each([
    ['--version', /^\d+\.\d+\.\d+\n$/],
    ['--help', /^Usage: backline .*\n {2}start /s],
    ['start --help', /--offline.*--port.*--host.*--data-dir.*--watch/s],
  ])('answers `%s`', async (line, answer) => {
    const command = runCommand([...BACKLINE, ...line.split(' ')], scratchFolder());
    expect(await command.ended).toBe(0);
    expect(command.output()).toMatch(answer);
  });
});
