import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { HOME } from '../home.ts';

/** A Vite project whose build is in its `dist/`. */
export interface WebApp {
  label: string;
  folder: string;
}

export const WEB_APP: WebApp = { label: 'the web app', folder: join(HOME, 'web') };
export const CONSOLE: WebApp = { label: "the registry's console", folder: join(HOME, 'registry/console') };

/** From the app's folder. */
const INPUTS = ['*.*', '{src,public}/**/*', '../examples/*.graphql', '../pnpm-lock.yaml', '../../pnpm-lock.yaml'];
const STAMP = '.inputs';

/** By content, as a checkout or a copy changes the times of files. */
function hashOfInputs(folder: string): string {
  const hash = createHash('sha256');
  for (const path of globSync(INPUTS, { cwd: folder }).sort()) {
    const file = join(folder, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** An installed package has the build and no source, so it is never stale. */
export function isWebAppStale({ folder }: WebApp): boolean {
  if (!existsSync(join(folder, 'src'))) return false;
  const stamp = join(folder, 'dist', STAMP);
  return !existsSync(stamp) || readFileSync(stamp, 'utf8') !== hashOfInputs(folder);
}

/** Works in a draft folder, so that a build that fails or is cut short leaves the last good one in place. */
export async function buildWebApp({ folder }: WebApp, signal?: AbortSignal): Promise<void> {
  const draft = join(folder, `node_modules/.cache/dist-${process.pid}`);
  const inputs = hashOfInputs(folder);
  const vite = [join(folder, 'node_modules/vite/bin/vite.js'), 'build', '--outDir', draft, '--logLevel', 'error'];
  mkdirSync(draft, { recursive: true });
  try {
    await promisify(execFile)(process.execPath, vite, {
      cwd: folder,
      env: { ...process.env, NODE_ENV: 'production' },
      signal,
    });
    writeFileSync(join(draft, STAMP), inputs);
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
    renameSync(draft, join(folder, 'dist'));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
