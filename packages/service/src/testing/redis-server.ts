import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { freePort } from '../free-port.ts';
import { findProgram, lacks } from './prerequisites.ts';

export interface RedisServer {
  url: string;
  /** Kills the server, and what it held is gone. */
  stop(): Promise<void>;
  /** Starts it again at the same address. */
  start(): Promise<void>;
  /** Suspends it with its connections open, or lets it go on. */
  pause(signal: 'SIGSTOP' | 'SIGCONT'): void;
}

export function lacksRedis(): boolean {
  return lacks('redis', findProgram('redis-server') !== undefined, 'redis-server is not on PATH');
}

export async function startRedis(): Promise<RedisServer> {
  const port = await freePort();
  let child: ChildProcess | undefined;

  async function start(): Promise<void> {
    const started = spawn('redis-server', ['--port', String(port), '--bind', '127.0.0.1', '--save', '']);
    child = started;
    for await (const line of createInterface(started.stdout)) {
      if (line.includes('Ready to accept connections')) return;
    }
    throw new Error('redis-server ended before it was ready.');
  }

  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    start,
    pause: (signal) => void child?.kill(signal),
    async stop() {
      if (child?.kill('SIGKILL')) await once(child, 'exit');
      child = undefined;
    },
  };
}
