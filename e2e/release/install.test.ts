import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
  const command = runCommand([...start.split(' '), '--offline', '--port', '0'], folder, newUserEnvironment());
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

  it("npm pack's tarball gives a working backline command", async () => {
    const checkout = freshCheckout();
    const tarball = (await shell('npm pack --silent', checkout)).trim();
    const folder = await installIntoEmptyFolder(join(checkout, tarball));
    await expectToServe('npx backline start', folder);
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
