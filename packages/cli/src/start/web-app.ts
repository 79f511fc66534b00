import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { HOME } from '../home.ts';

const INPUTS = ['web/*.*', 'web/{src,public}/**/*', 'examples/*.graphql', 'pnpm-lock.yaml'];
const STAMP = '.inputs';

/** By content, as a checkout or a copy changes the times of files. */
function hashOfInputs(home: string): string {
  const hash = createHash('sha256');
  for (const path of globSync(INPUTS, { cwd: home }).sort()) {
    const file = join(home, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** An installed package has the build and no source, so it is never stale. */
export function isWebAppStale(home: string = HOME): boolean {
  if (!existsSync(join(home, 'web/src'))) return false;
  const stamp = join(home, 'web/dist', STAMP);
  return !existsSync(stamp) || readFileSync(stamp, 'utf8') !== hashOfInputs(home);
}

/** Works in a draft folder, so that a build that fails or is cut short leaves the last good one in place. */
export async function buildWebApp(signal?: AbortSignal, home: string = HOME): Promise<void> {
  const web = join(home, 'web');
  const draft = join(web, `node_modules/.cache/dist-${process.pid}`);
  const inputs = hashOfInputs(home);
  const vite = [join(web, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', draft, '--logLevel', 'error'];
  mkdirSync(draft, { recursive: true });
  try {
    await promisify(execFile)(process.execPath, vite, {
      cwd: web,
      env: { ...process.env, NODE_ENV: 'production' },
      signal,
    });
    writeFileSync(join(draft, STAMP), inputs);
    rmSync(join(web, 'dist'), { recursive: true, force: true });
    renameSync(draft, join(web, 'dist'));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
