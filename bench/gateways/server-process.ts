import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Environment, listen } from '@backline/service';
import { queryAt } from '../../e2e/support/query.ts';

const START_WAIT_MS = 120_000;
const MOST_LINES_KEPT = 100;
/** Below the ports that a system hands out by itself, which a connection could take before the server has started. */
const PORTS = { next: randomInt(12_000, 30_000), end: 32_768 };

export interface ServerProcess extends AsyncDisposable {
  url: string;
  pid: number;
}

export interface ServerOptions {
  /** Node, unless given. */
  command?: string;
  /** `PORT` in the environment, and `{port}` in these, are where it must listen. */
  args: string[];
  cwd: string;
  environment: Environment;
  onLine?(line: string): void;
}

/** A free port that stays free. */
export async function reservePort(): Promise<number> {
  while (PORTS.next < PORTS.end) {
    const port = PORTS.next++;
    const server = createServer();
    const origin = await listen(server, port, '127.0.0.1').catch(() => undefined);
    if (origin) return new Promise((resolve) => server.close(() => resolve(port)));
  }
  throw new Error('No port is free.');
}

/** Runs a GraphQL server on a free loopback port, and resolves once it answers. It ends when this process does. */
export async function startServer({ command, args, cwd, environment, onLine }: ServerOptions): Promise<ServerProcess> {
  const PORT = String(await reservePort());
  const env = { ...environment, HOST: '127.0.0.1', PORT, APOLLO_TELEMETRY_DISABLED: 'true', DO_NOT_TRACK: '1' };
  const child = spawn(
    command ?? process.execPath,
    args.map((each) => each.replace('{port}', PORT)),
    { cwd, env, stdio: ['ignore', 'pipe', 'pipe', command ? 'ignore' : 'ipc'] },
  );
  const output: string[] = [];
  const keep = (line: string): unknown => output.push(line) > MOST_LINES_KEPT && output.shift();
  const streams = [child.stdout, child.stderr].flatMap((stream) => (stream ? createInterface(stream) : []));
  for (const lines of streams) lines.on('line', keep).on('line', (line) => onLine?.(line));
  // A Backline process that has a parent tells it why it will not start, and prints nothing.
  child.on('message', ({ reason }: { reason?: string }) => reason && keep(reason));

  let ending: string | undefined;
  const stop = (): void => void (child.connected ? child.disconnect() : child.kill());
  process.once('exit', stop);
  const ended = Promise.all([once(child, 'exit'), ...streams.map((lines) => once(lines, 'close'))])
    .then(([[code, signal]]) => `ended with ${signal ?? `code ${code}`}`, String)
    .then((how) => {
      ending = how;
      process.off('exit', stop);
    });

  const server = {
    url: `http://127.0.0.1:${PORT}/graphql`,
    pid: child.pid ?? 0,
    async [Symbol.asyncDispose]() {
      stop();
      await ended;
    },
  };
  const deadline = Date.now() + START_WAIT_MS;
  while (ending === undefined && Date.now() < deadline) {
    if (await queryAt(server.url)('{ __typename }').catch(() => undefined)) return server;
    await sleep(100);
  }
  const cause = ending ?? `gave no answer in ${START_WAIT_MS / 1000} s`;
  await server[Symbol.asyncDispose]();
  throw new Error(`${[command, ...args].join(' ').trim()} did not start: it ${cause}.\n${output.join('\n')}`);
}
