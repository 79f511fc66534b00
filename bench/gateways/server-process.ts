import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Environment, freePort } from '@backline/service';
import { queryAt } from '../../e2e/support/query.ts';

const START_WAIT_MS = 120_000;
const MOST_LINES_KEPT = 1000;

export interface ServerProcess extends AsyncDisposable {
  url: string;
  pid: number;
}

export interface ServerOptions {
  args: string[];
  cwd: string;
  environment: Environment;
  onLine?(line: string): void;
}

/** Runs a GraphQL server on a free loopback port, and resolves once it answers. It ends when this process does. */
export async function startServer({ args, cwd, environment, onLine }: ServerOptions): Promise<ServerProcess> {
  const port = await freePort();
  const env = {
    ...environment,
    HOST: '127.0.0.1',
    PORT: String(port),
    APOLLO_TELEMETRY_DISABLED: 'true',
    DO_NOT_TRACK: '1',
  };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const ended = once(child, 'exit');
  const output: string[] = [];
  const keep = (line: string): unknown => output.length < MOST_LINES_KEPT && output.push(line);
  for (const stream of [child.stdout, child.stderr]) if (stream) createInterface(stream).on('line', onLine ?? keep);

  const server = {
    url: `http://127.0.0.1:${port}/graphql`,
    pid: child.pid ?? 0,
    async [Symbol.asyncDispose]() {
      if (child.connected) child.disconnect();
      await ended;
    },
  };
  const deadline = Date.now() + START_WAIT_MS;
  while (child.exitCode === null && Date.now() < deadline) {
    if (await queryAt(server.url)('{ __typename }').catch(() => undefined)) return server;
    await sleep(100);
  }
  await server[Symbol.asyncDispose]();
  throw new Error(`${args.join(' ')} did not start:\n${output.join('\n')}`);
}
