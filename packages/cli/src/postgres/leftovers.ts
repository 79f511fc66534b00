import { spawn } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { commandLineOf, shutDown } from './signals.ts';

/**
 * Clears what a killed run left: a server that outlived it, or a pid file whose number may by now be another program's.
 * The caller holds the data folder's lock, so a server with this cluster's name has no owner.
 */
export async function clearLeftovers(folder: string, clusterName: string): Promise<void> {
  const pidFile = join(folder, 'postmaster.pid');
  if (!existsSync(pidFile)) return;
  const pid = Math.abs(Number.parseInt(readFileSync(pidFile, 'utf8'), 10));
  const isOurs = (): boolean => commandLineOf(pid).includes(clusterName);
  if (isOurs()) shutDown(pid, isOurs);
  while (isOurs()) await sleep(50);
  rmSync(pidFile, { force: true });
}

/** Stops the server if this process dies, even by `kill -9`, which closes the watcher's input. Returns its undoing. */
export function stopWhenOrphaned(pid: number): () => void {
  if (process.platform === 'win32') return () => {};
  const watcher = spawn('/bin/sh', ['-c', `read line || { kill -INT ${pid}; kill -CONT ${pid}; }`], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  return () => void watcher.kill('SIGKILL');
}
