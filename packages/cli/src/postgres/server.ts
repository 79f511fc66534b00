import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { StartupError, toError } from '@backline/service';
import type { Launch, Running } from '../processes/supervised-process.ts';
import { type Installation, openInstallation } from './installation.ts';
import { clearLeftovers, stopWhenOrphaned } from './leftovers.ts';
import { OWNER, roleOf, rolesSql } from './roles.ts';
import { shutDown, signalWithChildren } from './signals.ts';

export interface PostgresOptions {
  folder: string;
  port: number;
  /** The superuser's. */
  password: string;
  /** Each gets a role of its own before the server counts as started. */
  services?: readonly string[] | undefined;
}

/** The built-in locale sorts and folds alike in every build, whatever its C library or ICU. */
const INITDB_FLAGS = [
  `--username=${OWNER}`,
  '--auth=reject',
  '--encoding=UTF8',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];
const REASON = /(?:FATAL: +|PANIC: +|^postgres: |: error:? )(.*)/m;
/** The children of a killed server hold its memory until they notice, and a new server refuses to start until then. */
const STILL_HELD = /pre-existing shared memory block/;
const ATTEMPTS_WHILE_HELD = 100;

const run = promisify(execFile);

/** The superuser's connection, or that of one of `services`. */
export function postgresUrl(options: Pick<PostgresOptions, 'port' | 'password'>, service?: string): string {
  const { user, password } = service ? roleOf(service, options.password) : { ...options, user: OWNER };
  return `postgres://${encodeURIComponent(user)}:${password}@127.0.0.1:${options.port}/${OWNER}`;
}

/** From the fourth line of the file that a server keeps while it runs. */
export function portOfRunningServer(folder: string): number | undefined {
  const file = join(folder, 'postmaster.pid');
  return (existsSync(file) && Number(readFileSync(file, 'utf8').split('\n')[3])) || undefined;
}

/** Marks this folder's processes. It goes by inode, so that a copy of the folder is another cluster. */
function clusterNameOf(folder: string): string {
  const { dev, ino } = statSync(dirname(folder), { bigint: true });
  return `backline-postgres-${createHash('sha256').update(`${dev}:${ino}`).digest('hex').slice(0, 12)}`;
}

/** Works in a draft folder, so that a first start that is cut short leaves no half-made database. */
async function createCluster(installation: Installation, { folder, password }: PostgresOptions): Promise<void> {
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true, maxRetries: 20 });
  mkdirSync(draft, { mode: 0o700 });
  installation.handOver(draft);
  const options = installation.inFolder(draft);
  try {
    await run(installation.program('initdb'), INITDB_FLAGS, options);
    const setUp = run(installation.program('postgres'), ['--single', '-c', 'exit_on_error=on', 'postgres'], options);
    setUp.child.stdin?.end(`ALTER ROLE ${OWNER} PASSWORD '${password}'\nCREATE DATABASE ${OWNER}\n`);
    await setUp;
    writeFileSync(join(draft, 'pg_hba.conf'), 'host all all 127.0.0.1/32 scram-sha-256\n', { flush: true });
    renameSync(draft, folder);
  } catch (cause) {
    const reason = REASON.exec(toError(cause).message)?.[1] ?? toError(cause).message;
    throw new StartupError(`PostgreSQL could not create a database in ${folder}: ${reason}.`, { cause });
  }
}

/** Resolves to nothing once the server accepts connections, or to its reason if it ends first. */
function refusalOf(server: ChildProcess): Promise<string | undefined> {
  return new Promise((resolve) => {
    let reason: string | undefined;
    if (server.stderr) {
      createInterface(server.stderr).on('line', (line) => {
        if (line.includes('ready to accept connections')) resolve(undefined);
        reason ??= REASON.exec(line)?.[1];
      });
    }
    server.on('error', (error) => resolve(error.message));
    server.on('close', () => resolve(reason ?? 'it ended without saying why'));
  });
}

async function setUpRoles(options: PostgresOptions): Promise<void> {
  if (!options.services) return;
  const { Connector } = await import('@backline/service/postgres');
  const client = await new Connector(postgresUrl(options), {}).connect();
  await client.query(rolesSql(options.services, options.password)).finally(() => client.end());
}

async function serve(
  installation: Installation,
  options: PostgresOptions,
  cancelled: AbortSignal,
  attempt = 1,
): Promise<Running> {
  const { folder, port } = options;
  const clusterName = clusterNameOf(folder);
  await clearLeftovers(folder, clusterName);
  const settings = {
    cluster_name: clusterName,
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    // Some builds have it, and it would only delay our short statements.
    jit: 'off',
  };
  const server = spawn(
    installation.program('postgres'),
    Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
    { ...installation.inFolder(folder), stdio: ['ignore', 'ignore', 'pipe'], detached: process.platform !== 'win32' },
  );
  if (server.pid) server.once('exit', stopWhenOrphaned(server.pid));

  const isRunning = (): boolean => server.exitCode === null && server.signalCode === null;
  const signal: Running['signal'] = (name) => {
    if (!server.pid || !isRunning()) return;
    if (name === 'SIGKILL') server.kill(name);
    else if (name !== 'SIGTERM') signalWithChildren(server.pid, name);
    else if (process.platform !== 'win32') shutDown(server.pid, isRunning);
    else execFile(installation.program('pg_ctl'), ['stop'], installation.inFolder(folder));
  };

  const giveUp = (): void => signal('SIGTERM');
  cancelled.addEventListener('abort', giveUp);
  const refusal = await refusalOf(server).finally(() => cancelled.removeEventListener('abort', giveUp));
  if (refusal && STILL_HELD.test(refusal) && attempt < ATTEMPTS_WHILE_HELD) {
    await sleep(100);
    return serve(installation, options, cancelled, attempt + 1);
  }
  if (refusal) throw new StartupError(`PostgreSQL did not start in ${folder}: ${refusal}.`);
  const ended = once(server, 'exit');
  await setUpRoles(options).catch(async (cause: unknown) => {
    signal('SIGTERM');
    await ended;
    throw new StartupError(`Cannot set up the services' roles in ${folder}: ${toError(cause).message}.`, { cause });
  });
  return { pid: server.pid, ended, signal };
}

/** The embedded PostgreSQL on `folder`, which is created the first time. Nothing else may be using that folder. */
export function launchPostgres(options: PostgresOptions): Launch {
  return async (cancelled) => {
    const installation = openInstallation(clusterNameOf(options.folder));
    try {
      if (!existsSync(options.folder)) await createCluster(installation, options);
      installation.handOver(options.folder);
      const running = await serve(installation, options, cancelled);
      return { ...running, ended: running.ended.finally(installation.release) };
    } catch (error) {
      installation.release();
      throw error;
    }
  };
}
