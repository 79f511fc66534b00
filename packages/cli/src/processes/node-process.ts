import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import {
  type Environment,
  MALLOC_SETTINGS,
  NODE_FLAGS,
  type ProcessMessage,
  parseSettings,
  processSettings,
  StartupError,
  toError,
} from '@backline/service';
import type { Log, LogEntry } from './log.ts';
import type { Launch } from './supervised-process.ts';

/** A process ends itself when its drain is overdue, unless it is stuck in a loop. */
const STUCK_AFTER_MS = 1000;

/** The source in a checkout, and the build in an installed package. */
function entryPointIn(folder: string): string {
  const candidates = ['src/main.ts', 'dist/main.js'].map((path) => join(folder, path));
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new StartupError(`There is no ${candidates[0]} to start.`);
  return found;
}

function toEntry(service: string, line: string): LogEntry {
  try {
    const parsed = JSON.parse(line);
    if (typeof parsed.level === 'string') return { msg: '', ...parsed, service };
  } catch {
    // Node's own warnings and crash reports are plain text.
  }
  return { service, level: 'error', event: 'output', msg: line };
}

/** A process that uses `runProcess`, and so reports over IPC and ends when its parent does. */
export function launchNode(name: string, folder: string, environment: Environment, log: Log): Launch {
  return async (cancelled) => {
    const child = spawn(process.execPath, [...NODE_FLAGS, entryPointIn(folder)], {
      env: { ...MALLOC_SETTINGS, ...environment },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      // In a group of its own, Ctrl-C does not reach it, so the stack can stop its processes in order.
      detached: process.platform !== 'win32',
    });
    for (const output of [child.stdout, child.stderr]) {
      if (output) createInterface(output).on('line', (line) => log(toEntry(name, line)));
    }
    const ended = once(child, 'close');
    const giveUp = (): boolean => child.kill('SIGKILL');
    cancelled.addEventListener('abort', giveUp);
    const message = await Promise.race([
      once(child, 'message').then(([first]) => first as ProcessMessage),
      ended.then(() => undefined),
    ]).finally(() => cancelled.removeEventListener('abort', giveUp));

    if (message?.type !== 'listening') {
      await ended;
      throw new StartupError(message?.reason ?? `The ${name} process ended before it was ready.`);
    }
    const { SHUTDOWN_TIMEOUT_MS } = parseSettings(processSettings, environment);
    return {
      pid: child.pid,
      ended,
      signal(signal) {
        child.kill(signal);
        if (signal === 'SIGTERM') setTimeout(giveUp, SHUTDOWN_TIMEOUT_MS + STUCK_AFTER_MS).unref();
      },
    };
  };
}

/** Starts a process on a spare port and ends it. Rejects, with what the process printed, if it does not start. */
export async function tryNode(
  name: string,
  folder: string,
  environment: Environment,
  cancelled: AbortSignal,
): Promise<void> {
  const output: string[] = [];
  const launch = launchNode(name, folder, { ...environment, PORT: '0' }, ({ event, msg }) => {
    if (event === 'output') output.push(msg);
  });
  const running = await launch(cancelled).catch((error) => {
    throw new StartupError([toError(error).message, ...output].join('\n'));
  });
  running.signal('SIGKILL');
  await running.ended;
}
