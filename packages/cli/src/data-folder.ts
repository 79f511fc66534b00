import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readTextFile, StartupError, toError } from '@backline/service';
import { z } from 'zod';
import { tryLock } from './file-lock.ts';

const FORMAT = 1;

const formatShape = z.object({ format: z.int() });
const secretsShape = z.object({ JWT_SECRET: z.string(), SUBGRAPH_SECRET: z.string(), POSTGRES_PASSWORD: z.string() });

export interface DataFolder {
  path: string;
  secrets: z.infer<typeof secretsShape>;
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

function readSecrets(folder: string): DataFolder['secrets'] {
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
  });
}

/** Creates the folder and its secrets the first time, and keeps other stacks out until it is released. */
export function openDataFolder(given: string): DataFolder {
  if (given.trim() === '') throw new StartupError('--data-dir must name a folder.');
  const path = resolve(given);
  let release: (() => void) | undefined;
  try {
    mkdirSync(path, { recursive: true, mode: 0o700 });
    if (readdirSync(path).length === 0) writeFileSync(join(path, '.gitignore'), '*\n');
    release = lock(path);
    return { path, secrets: readSecrets(path), release };
  } catch (cause) {
    release?.();
    if (cause instanceof StartupError) throw cause;
    throw new StartupError(`Cannot use ${path} as the data folder (${toError(cause).message}).`, { cause });
  }
}
