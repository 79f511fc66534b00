import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { freePort, listen } from '@backline/service';
import { startSimulator } from '@backline/simulator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { BACKLINE, runCommand, scratchFolder, stillRunning } from './support/command.ts';
import { queryAt } from './support/query.ts';
import { REPOSITORY } from './support/stack.ts';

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
  it('keeps serving when a process dies, and comes back with its data after kill -9 of them all', async () => {
    const data = ['--data-dir', join(scratchFolder(), 'my data')];
    const first = npmStart(['--offline', ...data]);
    const url = await first.printed(READY);
    const query = queryAt(url);
    expect(first.output()).toMatch(/catalog +started/);
    expect(first.output()).toContain('sample data');
    expect((await fetch(new URL('/readyz', url))).status).toBe(200);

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

    const processes = first.processes();
    for (const signal of ['SIGSTOP', 'SIGKILL']) {
      for (const { pid } of stillRunning(processes)) process.kill(pid, signal);
    }
    await first.ended;

    const again = npmStart(data, await unreachableUpstreams());
    const queryAgain = queryAt(await again.printed(READY));
    expect(await queryAgain('query ($id: ID!) { playlist(id: $id) { title } }', { id }, headers)).toEqual({
      data: { playlist: { title: 'Kept' } },
    });

    expect(again.output()).not.toMatch(/sample data/);
    await queryAgain('{ songs(name: "Sun") { name } }');
    await again.printed(/start with --offline/);

    const running = again.processes();
    expect(running.length).toBeGreaterThan(8);
    process.kill(again.pid, 'SIGTERM');
    expect(await again.ended).toBe(0);
    expect(stillRunning(running)).toEqual([]);
  }, 180_000);

  it('leaves no process behind on Ctrl-C, even before it is ready', async () => {
    const starting = npmStart(['--offline', '--data-dir', scratchFolder()]);
    await expect.poll(() => starting.processes().some(({ command }) => /gateway.src/.test(command))).toBe(true);
    const processes = starting.processes();
    process.kill(-starting.pid, 'SIGINT');
    expect(await starting.ended).toBe(0);
    expect(stillRunning(processes)).toEqual([]);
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
