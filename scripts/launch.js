// Like every .js file in this folder, this runs on Node 20 with nothing installed.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { delimiter, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HOME = fileURLToPath(new URL('..', import.meta.url));
export const IS_WINDOWS = process.platform === 'win32';

const NODE_MAJOR = 24;
const FIRST_LTS_MINOR = 11;
const NODE_PROGRAM = IS_WINDOWS ? 'node.exe' : 'node';
const PARENT_CHECK_MS = 200;
const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

export const NO_TELEMETRY = {
  APOLLO_TELEMETRY_DISABLED: 'true',
  APOLLO_ROVER_SKIP_UPDATE: '1',
  DO_NOT_TRACK: '1',
  SCARF_ANALYTICS: 'false',
};

/** @type {(sentence: string) => never} */
export const fail = (sentence) => {
  console.error(sentence);
  process.exit(1);
};

/**
 * Ends with a sentence if the error is the system's refusal to write, and throws any other.
 * @type {(error: unknown) => never}
 */
export const failIfReadOnly = (error) => {
  const { code = '', path = HOME } = /** @type {NodeJS.ErrnoException} */ (error);
  if (!['EACCES', 'EPERM', 'EROFS'].includes(code)) throw error;
  return fail(
    `Cannot write ${path}. Backline installs and builds inside its checkout: make that writable, or use a copy.`,
  );
};

/** The program of the `node` package, which is absent until that package's install script has run. */
export function packagedNode() {
  return (createRequire(import.meta.url).resolve.paths('node') ?? [])
    .map((folder) => join(folder, 'node/bin', NODE_PROGRAM))
    .find((program) => existsSync(program));
}

/** @param {string} program */
function isOurVersion(program) {
  const version = program === process.execPath ? process.version : spawnSync(program, ['--version']).stdout;
  const [major, minor = 0] = `${version}`.slice(1).split('.').map(Number);
  return major === NODE_MAJOR && minor >= FIRST_LTS_MINOR;
}

/** The machine's own Node 24, if it has one. npm puts the packaged copy first on the PATH, so this may be running on that. */
export function machineNode() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .filter(isAbsolute)
    .map((folder) => join(folder, NODE_PROGRAM));
  const programs = [process.execPath, ...onPath].filter((program) => existsSync(program));
  return [...new Set(programs.map((program) => realpathSync(program)))]
    .filter((program) => !program.split(sep).includes('node_modules'))
    .find(isOurVersion);
}

export function findNode() {
  const isNewEnough = Number.parseInt(process.versions.node, 10) >= NODE_MAJOR;
  return (
    machineNode() ??
    packagedNode() ??
    (isNewEnough ? process.execPath : undefined) ??
    fail(
      `Backline needs Node ${NODE_MAJOR}: use that, or allow the install script of "node" and run \`npm rebuild node\`.`,
    )
  );
}

/**
 * Runs a program to its end, passes stop signals on to it, and resolves to its exit code.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options] A `detached` program is signalled with its children.
 * @returns {Promise<number>}
 */
export function runToEnd(program, args, options) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  /** @param {NodeJS.Signals} signal */
  const passOn = (signal) => (options?.detached && child.pid ? process.kill(-child.pid, signal) : child.kill(signal));
  for (const signal of STOP_SIGNALS) process.on(signal, passOn);

  // npx signals only the shell between it and us, which dies and passes nothing on.
  const parent = process.ppid;
  const orphanCheck = setInterval(() => {
    if (process.ppid === parent || !process.env.npm_command) return;
    clearInterval(orphanCheck);
    passOn('SIGTERM');
  }, PARENT_CHECK_MS);

  return new Promise((resolve) => {
    child.on('error', (error) => fail(`Cannot run ${program}: ${error.message}.`));
    child.on('exit', (code, signal) => {
      clearInterval(orphanCheck);
      for (const name of STOP_SIGNALS) process.off(name, passOn);
      resolve(signal ? 128 + constants.signals[signal] : (code ?? 1));
    });
  });
}

/**
 * Runs the `backline` command: its source in a checkout, and its build in an installed package.
 * @param {string[]} args
 */
export function runBackline(args) {
  const source = join(HOME, 'packages/cli/src/main.ts');
  const entry = existsSync(source) ? source : join(dirname(source), '../dist/main.js');
  // The channel closes when this process dies, even by `kill -9`, and that stops the stack.
  return runToEnd(findNode(), [entry, ...args], { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
}
