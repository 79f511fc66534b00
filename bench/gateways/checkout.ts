import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../../e2e/support/stack.ts';

const CHECKOUTS = join(REPOSITORY, 'bench/refs');

/** Undefined when this repository has no such commit, as in a shallow clone. */
export function findCommit(ref: string): string | undefined {
  try {
    const command = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
    return execFileSync('git', command, { cwd: REPOSITORY, encoding: 'utf8' }).trim();
  } catch {
    return undefined;
  }
}

/** The folder of a commit, installed from its own lockfile. It is kept for the next run. */
export function checkOut(commit: string): string {
  const folder = join(CHECKOUTS, commit.slice(0, 12));
  const stamp = join(folder, 'node_modules/.checked-out');
  if (existsSync(stamp)) return folder;
  console.error(`Installing ${commit.slice(0, 7)} in ${folder}…`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { cwd: REPOSITORY, maxBuffer: 2 ** 30 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  const install = ['scripts/run.js', 'pnpm', 'install', '--frozen-lockfile'];
  execFileSync(process.execPath, install, { cwd: folder, stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, '');
  return folder;
}
