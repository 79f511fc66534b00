import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** An orderly stop takes well under a second. Killing loses nothing, but the next start must replay the log. */
const STUCK_AFTER_MS = 10_000;

/** Empty for a process that has gone. */
function readProc(pid: number | string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** Empty for a process that is gone, or dead but not yet reaped. */
export function commandLineOf(pid: number): string {
  if (process.platform === 'linux') return readProc(pid, 'cmdline');
  return String(spawnSync('ps', ['-ww', '-o', 'command=', '-p', `${pid}`]).stdout);
}

function childrenOf(parent: number): number[] {
  if (process.platform !== 'linux') {
    return (String(spawnSync('pgrep', ['-P', `${parent}`]).stdout).match(/\d+/g) ?? []).map(Number);
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name) && readProc(name, 'status').includes(`\nPPid:\t${parent}\n`))
    .map(Number);
}

function send(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has ended meanwhile.
  }
}

/** Each child of the server leads a process group of its own, so no one signal reaches them all. */
export function signalWithChildren(server: number, signal: NodeJS.Signals): void {
  for (const pid of [server, ...childrenOf(server)]) send(pid, signal);
}

/** Asks a server to stop, waking it if it is suspended, and kills it if it is still running after a while. */
export function shutDown(server: number, isRunning: () => boolean): void {
  // To PostgreSQL, SIGTERM means to wait for every client to leave.
  send(server, 'SIGINT');
  signalWithChildren(server, 'SIGCONT');
  setTimeout(() => isRunning() && signalWithChildren(server, 'SIGKILL'), STUCK_AFTER_MS).unref();
}
