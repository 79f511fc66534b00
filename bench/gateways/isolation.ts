import { spawnSync } from 'node:child_process';
import { networkInterfaces } from 'node:os';

/** Root needs no user namespace, and could not run PostgreSQL as another user in one. */
const UNSHARE = ['--net', ...(process.getuid?.() === 0 ? [] : ['--map-current-user', '--keep-caps'])];

function withLoopbackAlone(...command: string[]): string[] {
  return [...UNSHARE, 'sh', '-c', 'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"', 'sh', ...command];
}

/** Whether this process can reach nothing but its own machine. */
export function isIsolated(): boolean {
  return Object.values(networkInterfaces()).every((addresses = []) => addresses.every(({ internal }) => internal));
}

/** Needs Linux, `unshare` and `ip`. */
export function canIsolate(): boolean {
  return spawnSync('unshare', withLoopbackAlone('true'), { stdio: 'ignore' }).status === 0;
}

/** Runs this program again in a network namespace that has only loopback, and returns its exit code. */
export function rerunIsolated(): number {
  const command = withLoopbackAlone(process.execPath, ...process.execArgv, ...process.argv.slice(1));
  return spawnSync('unshare', command, { stdio: 'inherit' }).status ?? 1;
}
