import { chmodSync, cpSync, lchownSync, lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { StartupError } from '@backline/service';
import { canRunFrom, machinePrograms, packagedPrograms } from './programs.ts';

/** How this process may run PostgreSQL's programs. */
export interface Installation {
  program(name: 'initdb' | 'postgres' | 'pg_ctl'): string;
  /** Spawn options under which a program works in `folder`, and finds it in PGDATA. */
  inFolder(folder: string): { cwd: string; env: NodeJS.ProcessEnv; uid?: number; gid?: number };
  /** Gives a folder and its contents to the account that the programs run as. */
  handOver(folder: string): void;
  release(): void;
}

const NOBODY = { uid: 65_534, gid: 65_534 };
/** The user's own PG* variables and locale must not reach a server that is not theirs. */
const PLAIN_ENVIRONMENT = { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' };

function asThisUser(): Installation {
  const programs = machinePrograms({}) ?? packagedPrograms();
  return {
    program: (name) => join(programs, name),
    inFolder: (cwd) => ({ cwd, env: { ...PLAIN_ENVIRONMENT, PGDATA: cwd } }),
    handOver() {},
    release() {},
  };
}

function pathsIn(folder: string): string[] {
  return [folder, ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path))];
}

/**
 * PostgreSQL refuses to run as root, and `nobody` cannot walk through a private folder such as /root. So the server is
 * started inside its folder and addresses it as /proc/self/cwd, and packaged programs out of its reach are copied to /tmp.
 */
function asNobody(clusterName: string): Installation {
  if (process.platform !== 'linux') {
    throw new StartupError('PostgreSQL does not run as root; start Backline as another user, or set DATABASE_URL.');
  }
  const copy = join('/tmp', clusterName);
  const release = (): void => rmSync(copy, { recursive: true, force: true });
  const programs = machinePrograms(NOBODY) ?? packagedPrograms();
  const isInReach = canRunFrom(programs, NOBODY);
  if (!isInReach) {
    release();
    mkdirSync(copy, { mode: 0o700 });
    cpSync(dirname(programs), copy, { recursive: true, verbatimSymlinks: true });
    for (const path of pathsIn(copy).reverse()) if (!lstatSync(path).isSymbolicLink()) chmodSync(path, 0o755);
  }
  return {
    program: (name) => join(isInReach ? programs : join(copy, 'bin'), name),
    inFolder: (cwd) => ({ cwd, env: { ...PLAIN_ENVIRONMENT, PGDATA: '/proc/self/cwd' }, ...NOBODY }),
    handOver(folder) {
      if (lstatSync(folder).uid === NOBODY.uid) return;
      for (const path of pathsIn(folder).reverse()) lchownSync(path, NOBODY.uid, NOBODY.gid);
    },
    release,
  };
}

/** The machine's own PostgreSQL if it has our version, and otherwise the packaged copy. */
export function openInstallation(clusterName: string): Installation {
  return process.getuid?.() === 0 ? asNobody(clusterName) : asThisUser();
}
