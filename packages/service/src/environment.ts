import { statSync } from 'node:fs';
import { parseEnvFile } from './env-file.ts';
import type { Environment } from './settings.ts';
import { readTextFile } from './text-file.ts';

/** An empty value counts as unset, so it must not hide a value from a file or a default. */
export function withoutBlanks(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
}

/**
 * The process's environment, with `.env` filling in what it leaves unset. BACKLINE_ENV_FILE names another file, or
 * `none` for a process whose parent has settled its settings.
 */
export function readEnvironment(environment: Environment = process.env): Environment {
  const named = environment.BACKLINE_ENV_FILE;
  // A folder called .env is a Python virtual environment.
  const isAbsent = named ? named === 'none' : !statSync('.env', { throwIfNoEntry: false })?.isFile();
  const file = named || '.env';
  return { ...environment, ...(isAbsent ? {} : parseEnvFile(readTextFile(file), file)), ...withoutBlanks(environment) };
}
