import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readTextFile, StartupError, toError } from '@backline/service';
import { z } from 'zod';
import { refuseUnfinishedRestore } from './backup/unfinished.ts';
import { tryLock } from './file-lock.ts';

export const DEFAULT_DATA_FOLDER = '.backline';

const FORMAT = 1;

const formatShape = z.object({ format: z.int() });
const secretsShape = z.object({ JWT_SECRET: z.string(), SUBGRAPH_SECRET: z.string(), POSTGRES_PASSWORD: z.string() });

export type Secrets = z.infer<typeof secretsShape>;

export interface DataFolder {
  path: string;
  secrets: Secrets;
  release(): void;
}

function lock(folder: string): () => void {
  const release = tryLock(join(folder, 'lock'));
  if (release) return release;
  throw new StartupError(`Another Backline is using the data folder ${folder}; stop it, or give another --data-dir.`);
}

function readOrCreate<Content>(file: string, shape: z.ZodType<Content>, initial: Content): Content {
  if (!existsSync(file)) {
    writeFileSync(`${file}.draft`, `${JSON.stringify(initial, null, 2)}\n`, { mode: 0o600, flush: true });
    renameSync(`${file}.draft`, file);
  }
  try {
    return shape.parse(JSON.parse(readTextFile(file)));
  } catch (cause) {
    if (cause instanceof StartupError) throw cause;
    throw new StartupError(`${file} is damaged; restore it from a backup, or give another --data-dir.`, { cause });
  }
}

export function readSecrets(folder: string, initial?: Partial<Secrets>): Secrets {
  const { format } = readOrCreate(join(folder, 'format.json'), formatShape, { format: FORMAT });
  if (format !== FORMAT) {
    throw new StartupError(`The data folder ${folder} has format ${format}, and this Backline reads format ${FORMAT}.`);
  }
  const file = join(folder, 'secrets.json');
  if (!existsSync(file) && existsSync(join(folder, 'postgres/PG_VERSION'))) {
    throw new StartupError(`${file} is missing, and holds the database's password; restore it from a backup.`);
  }
  const secret = (): string => randomBytes(32).toString('hex');
  return readOrCreate(file, secretsShape, {
    JWT_SECRET: secret(),
    SUBGRAPH_SECRET: secret(),
    POSTGRES_PASSWORD: secret(),
    ...initial,
  });
}

/** Creates the folder the first time, and keeps other stacks out until it is released. */
export function lockDataFolder(given: string): Omit<DataFolder, 'secrets'> {
  if (given.trim() === '') throw new StartupError('--data-dir must name a folder.');
  const path = resolve(given);
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    if (readdirSync(path).length === 0) writeFileSync(join(path, '.gitignore'), '*\n');
    return { path, release: lock(path) };
  } catch (cause) {
    throw unusable(path, cause);
  }
}

/** Locks the folder and reads its secrets. The first time, they are those in `initial`, or else random. */
export function openDataFolder(given: string, initial?: Partial<Secrets>): DataFolder {
  const { path, release } = lockDataFolder(given);
  try {
    refuseUnfinishedRestore(path);
    return { path, secrets: readSecrets(path, initial), release };
  } catch (cause) {
    release();
    throw unusable(path, cause);
  }
}

function unusable(path: string, cause: unknown): StartupError {
  if (cause instanceof StartupError) return cause;
  return new StartupError(`Cannot use ${path} as the data folder (${toError(cause).message}).`, { cause });
}
