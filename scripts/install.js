import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fail, HOME, IS_WINDOWS, machineNode, NO_TELEMETRY, runToEnd } from './launch.js';

export const PNPM = 'pnpm@10.34.9';
const MODULES = join(HOME, 'node_modules');
const LOCKFILE = join(HOME, 'pnpm-lock.yaml');
const LOCKFILE_COPY = join(MODULES, '.installed-lock.yaml');
/** pnpm's own record leaves out what it did not need, so it does not always equal the lockfile. */
const INSTALLED_FROM = [LOCKFILE_COPY, join(MODULES, '.pnpm/lock.yaml')];
/** Holds the id of the process that is installing. One that outlives its process marks an install that was cut short. */
const INSTALLING = join(HOME, '.installing');
/** Flags of the npm command that started us, such as `npm pack --dry-run`, which are not meant for this install. */
const OUTER_FLAG =
  /^npm_config_(dry_run|global|location|json|omit|only|production|force|ignore_scripts|allow_scripts|user_agent)$/i;

/** @param {string} file */
function textOf(file) {
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}

function isUpToDate() {
  const services = readdirSync(join(HOME, 'services')).map((name) => join(HOME, 'services', name));
  return (
    INSTALLED_FROM.map(textOf).includes(textOf(LOCKFILE)) &&
    services.every((folder) => !existsSync(join(folder, 'package.json')) || existsSync(join(folder, 'node_modules')))
  );
}

function isAnotherInstalling() {
  const pid = Number(textOf(INSTALLING));
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runPnpm(args, options) {
  rmSync(LOCKFILE_COPY, { force: true });
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAG.test(name));
  const env = { ...Object.fromEntries(inherited), ...NO_TELEMETRY, npm_config_update_notifier: 'false' };
  return runToEnd('npx', ['--yes', '--prefer-offline', PNPM, ...args], {
    cwd: HOME,
    env,
    shell: IS_WINDOWS,
    ...options,
  });
}

async function install() {
  console.error('Installing dependencies with pnpm. The first time takes a minute or so…');
  // What `npm install` left here is laid out another way.
  if (!existsSync(join(MODULES, '.pnpm'))) rmSync(MODULES, { recursive: true, force: true });
  const flags = ['--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'];
  const code = await runPnpm(['install', ...flags], { stdio: ['ignore', 2, 2], detached: !IS_WINDOWS });
  if (code > 128) process.exit(code);
  if (code !== 0) fail('The install failed. If you changed a package.json, run `npm run pnpm -- install` first.');
  // npm's scripts and the tools' shims would take this link before the machine's own Node.
  if (machineNode()) rmSync(join(MODULES, '.bin/node'), { force: true });
  copyFileSync(LOCKFILE, LOCKFILE_COPY);
}

/**
 * Installs the workspace if it differs from the lockfile. All that it prints goes to stderr.
 * @returns {Promise<boolean>} Whether it installed.
 */
export async function ensureInstalled() {
  if (isAnotherInstalling()) console.error(`Waiting for the install that ${INSTALLING} names…`);
  while (isAnotherInstalling()) await sleep(200);
  const wasCutShort = existsSync(INSTALLING);
  if (!wasCutShort && isUpToDate()) return false;
  try {
    writeFileSync(INSTALLING, `${process.pid}`, { flag: wasCutShort ? 'w' : 'wx' });
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    return ensureInstalled();
  }
  await install();
  rmSync(INSTALLING);
  return true;
}
