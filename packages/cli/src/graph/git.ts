import { spawnSync } from 'node:child_process';

export type Git = (...args: string[]) => string | undefined;

/** Gives a command's output, or undefined if it failed. */
export function gitIn(cwd: string): Git {
  return (...args) => {
    const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Number.POSITIVE_INFINITY });
    return status === 0 ? stdout : undefined;
  };
}
