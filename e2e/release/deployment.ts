import { createServer } from 'node:net';
import { type Environment, listen } from '@backline/service';

export const COMPOSE_OPTIONS = { envFile: 'deploy/simulator.env', profiles: ['simulator', 'registry'] };

/** docker-compose.yml with the simulator's and the registry's profiles, running one way or another. */
export interface Deployment {
  restart(service: string): Promise<void>;
  /** What a service's image holds in /app. */
  files(service: string): Promise<string[]>;
  /** The text of the newest mail that the catcher holds. */
  lastMail(): Promise<string>;
  /** The first column of a statement that is run as PostgreSQL's superuser. */
  sql(statement: string): Promise<string[]>;
  close(): Promise<void>;
}

/** `settings` is what the shell gives to Compose. */
export type Deploy = (settings: Environment) => Promise<Deployment>;

/** More than the simulator has hosts. */
export const RUN_LENGTH = 20;
/** Below the ports that the system hands out by itself. */
let nextRun = 20_000 + (process.pid % 50) * 10 * RUN_LENGTH;

async function isFree(port: number): Promise<boolean> {
  const server = createServer();
  const isListening = await listen(server, port, '127.0.0.1').then(Boolean, () => false);
  await new Promise((resolve) => server.close(resolve));
  return isListening;
}

/** The first of several free ports in a row, which is what the simulator listens on. */
export async function freePortRun(): Promise<number> {
  const first = nextRun;
  nextRun += RUN_LENGTH;
  const free = await Promise.all(Array.from({ length: RUN_LENGTH }, (_, offset) => isFree(first + offset)));
  return free.every(Boolean) ? first : freePortRun();
}
