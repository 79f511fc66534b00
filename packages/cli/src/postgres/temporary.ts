import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '@backline/service';
import { type PauseSignal, SupervisedProcess } from '../processes/supervised-process.ts';
import { launchPostgres, postgresUrl } from './server.ts';

export interface TemporaryPostgres {
  /** A superuser's connection to an empty database. */
  url: string;
  /** Stops the server and keeps its data. SIGKILL is a crash. */
  stop(signal?: 'SIGTERM' | 'SIGKILL'): Promise<void>;
  /** Starts it again at the same address. */
  start(): Promise<void>;
  /** Suspends the server and its connections, or lets them go on. */
  pause(signal: PauseSignal): void;
  /** Stops it and deletes its data. */
  close(): Promise<void>;
}

/** The embedded PostgreSQL on an empty folder, for tests and benchmarks. */
export async function startPostgres(password: string = randomUUID()): Promise<TemporaryPostgres> {
  const parent = await mkdtemp(join(tmpdir(), 'backline-'));
  const options = { folder: join(parent, 'postgres'), port: await freePort(), password };
  const server = new SupervisedProcess('postgres', launchPostgres(options), () => {});
  await server.start();
  return {
    url: postgresUrl(options),
    stop: (signal) => server.stop(signal),
    start: () => server.start(),
    pause: (signal) => server.pause(signal),
    async close() {
      await server.stop();
      await rm(parent, { recursive: true, force: true });
    },
  };
}
