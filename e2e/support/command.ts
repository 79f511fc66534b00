import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Environment } from '@backline/service';
import { onTestFinished } from 'vitest';
import { machineEnvironment, REPOSITORY } from './stack.ts';

export const BACKLINE = [process.execPath, join(REPOSITORY, 'scripts/backline.js')] as const;

export interface Command {
  pid: number;
  /** Both streams so far, as a terminal would show them. */
  output(): string;
  /** Resolves to the first group of the first match, or rejects if the command ends without one. */
  printed(pattern: RegExp): Promise<string>;
  /** The exit code, once the command and everything that shares its output have ended. */
  ended: Promise<number | null>;
  /** The command and all that it has started. */
  processes(): RunningProcess[];
}

export interface RunningProcess {
  pid: number;
  parent: number;
  command: string;
}

function listProcesses(): RunningProcess[] {
  const table = execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return [...table.matchAll(/^ *(\d+) +(\d+) +[^Z ]+ +(.*)$/gm)].map(([, pid, parent, command = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    command,
  }));
}

function familyOf(root: number, all: RunningProcess[] = listProcesses()): RunningProcess[] {
  const children = all.filter(({ parent }) => parent === root).flatMap(({ pid }) => familyOf(pid, all));
  return [...all.filter(({ pid }) => pid === root), ...children];
}

export function stillRunning(processes: readonly RunningProcess[]): RunningProcess[] {
  return listProcesses().filter(({ pid }) => processes.some((earlier) => earlier.pid === pid));
}

/** An empty folder that lasts as long as the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'backline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  return folder;
}

function follow(child: ChildProcess): Command {
  let output = '';
  let hasEnded = false;
  let changed = Promise.withResolvers<void>();
  const announce = (text = ''): void => {
    output += text;
    changed.resolve();
    changed = Promise.withResolvers();
  };
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', announce);
  const ended = once(child, 'close').then(([code]) => {
    hasEnded = true;
    announce();
    return code;
  });
  const pid = child.pid as number;
  return {
    pid,
    ended,
    output: () => output,
    processes: () => familyOf(pid),
    async printed(pattern) {
      while (!hasEnded && !pattern.test(output)) await changed.promise;
      const match = pattern.exec(output);
      if (!match) throw new Error(`The command ended without printing ${pattern}:\n${output}`);
      return match[1] ?? match[0];
    },
  };
}

/** Runs a command as a terminal does, in a process group of its own, until the test ends. */
export function runCommand(
  [program = '', ...args]: readonly string[],
  cwd: string,
  settings: Environment = {},
): Command {
  const env = { ...machineEnvironment(), NO_COLOR: '1', ...settings };
  const child = spawn(program, args, { cwd, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const command = follow(child);
  onTestFinished(async () => {
    child.kill();
    await command.ended;
  });
  return command;
}
