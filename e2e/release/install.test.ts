import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { runCommand, scratchFolder, stillRunning } from '../support/command.ts';
import { REPOSITORY } from '../support/stack.ts';
import { copyCheckout, newUserEnvironment, shell } from './checkout.ts';
import { expectExamplesToAnswer, expectPagesToLoad } from './examples.ts';

const { version } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const nodeVersion = execSync('node --version', { env: newUserEnvironment(), encoding: 'utf8' }).trim();

function freshCheckout() {
  const folder = join(scratchFolder(), 'my checkout');
  copyCheckout(folder);
  return folder;
}

/** Starts the stack, uses it, and stops it by a SIGTERM to npm alone. Resolves to what it printed. */
async function expectToServe(start, folder) {
  const command = runCommand([...start.split(' '), '--offline', '--port', '0'], folder, {
    ...newUserEnvironment(),
    REGISTRY_PORT: '0',
  });
  const { origin } = new URL(await command.printed(/Web app +(\S+)\n/));
  await expectExamplesToAnswer(origin);
  await expectPagesToLoad(origin);

  const processes = command.processes();
  process.kill(command.pid, 'SIGTERM');
  await command.ended;
  await expect.poll(() => stillRunning(processes)).toEqual([]);
  return command.output();
}

async function installIntoEmptyFolder(specification) {
  const folder = join(scratchFolder(), 'my project');
  mkdirSync(folder);
  await shell('npm install --prefix . "$PACKAGE"', folder, { PACKAGE: specification });
  expect(await shell('npx backline --version', folder)).toBe(`${version}\n`);
  return folder;
}

describe(`with only npm and Node ${nodeVersion}`, () => {
  it('npm start in a fresh clone installs and builds once, and other scripts keep stdout to themselves', async () => {
    const folder = freshCheckout();
    expect(await expectToServe('npm start --', folder)).toMatch(/Installing dependencies.*Building the web app/s);
    expect(await expectToServe('npm start --', folder)).not.toMatch(/Installing|building/i);

    const lockfile = join(folder, 'pnpm-lock.yaml');
    writeFileSync(lockfile, `${readFileSync(lockfile, 'utf8')}\n`);
    expect(await shell('npm run --silent backline -- --version 2>stderr.txt', folder)).toBe(`${version}\n`);
    expect(readFileSync(join(folder, 'stderr.txt'), 'utf8')).toContain('Installing dependencies');
  });

  it('installs on Node 24 where the `node` package has no program for the platform', async () => {
    const [folder, bin] = [freshCheckout(), scratchFolder()];
    // That package's install script fetches its program with `npm install`.
    writeFileSync(join(bin, 'npm'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
    symlinkSync(process.execPath, join(bin, 'node'));
    const settings = { PATH: bin + delimiter + newUserEnvironment().PATH, npm_config_side_effects_cache: 'false' };
    expect(await shell('node scripts/run.js backline --version', folder, settings)).toBe(`${version}\n`);
    expect(existsSync(join(folder, 'node_modules/node/bin/node'))).toBe(false);
  });

  it("npm pack's tarball gives a working backline command", async () => {
    const checkout = freshCheckout();
    const tarball = (await shell('npm pack --silent', checkout)).trim();
    const folder = await installIntoEmptyFolder(join(checkout, tarball));
    expect(await expectToServe('npx backline start --registry', folder)).toContain('Admin key');
    expect(await shell('npx backline backup copy && npx backline restore copy --data-dir restored', folder)).toContain(
      'Restored',
    );
    expect(await shell('npx backline schema --config node_modules/backline/supergraph.yaml', folder)).toContain(
      'type Song',
    );
  });

  it('a git+file URL gives a working backline command', async () => {
    const checkout = freshCheckout();
    await shell(
      'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Test',
      checkout,
    );
    await expectToServe('npx backline start', await installIntoEmptyFolder(`git+${pathToFileURL(checkout)}`));
  });
});
