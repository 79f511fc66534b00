import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../free-port.ts';
import { findProgram, lacks } from './prerequisites.ts';

export interface PgBouncer {
  /** The server's URL, with PgBouncer's port. */
  url: string;
  close(): Promise<void>;
}

export function lacksPgBouncer(): boolean {
  return lacks('pgbouncer', findProgram('pgbouncer') !== undefined, 'pgbouncer is not on PATH');
}

/** PgBouncer with its default settings, in front of the one database that `serverUrl` names. */
export async function startPgBouncer(serverUrl: string, mode: 'session' | 'transaction'): Promise<PgBouncer> {
  const url = new URL(serverUrl);
  const folder = await mkdtemp(join(tmpdir(), 'backline-pgbouncer-'));
  const [users, config] = [join(folder, 'users.txt'), join(folder, 'pgbouncer.ini')];
  const port = await freePort();
  const lines = [
    '[databases]',
    `${url.pathname.slice(1)} = host=${url.hostname} port=${url.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = scram-sha-256',
    `auth_file = ${users}`,
    `pool_mode = ${mode}`,
  ];
  await chmod(folder, 0o755);
  await writeFile(users, `"${url.username}" "${decodeURIComponent(url.password)}"\n`, { mode: 0o644 });
  await writeFile(config, lines.join('\n'), { mode: 0o644 });

  // It refuses to run as root.
  const child = spawn(findProgram('pgbouncer') ?? 'pgbouncer', [
    ...(process.getuid?.() === 0 ? ['-u', 'nobody'] : []),
    config,
  ]);
  await new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (text: Buffer) => {
      log += text;
      if (log.includes('process up')) resolve(undefined);
    });
    child.once('exit', () => reject(new Error(`pgbouncer ended before it was ready: ${log}`)));
  });
  url.port = String(port);
  return {
    url: url.href,
    async close() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
      await rm(folder, { recursive: true, force: true });
    },
  };
}
