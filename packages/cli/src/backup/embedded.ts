import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { freePort, StartupError } from '@backline/service';
import { type DataFolder, lockDataFolder, openDataFolder, readSecrets, type Secrets } from '../data-folder.ts';
import { tryLock } from '../file-lock.ts';
import { launchPostgres, portOfRunningServer, postgresUrl } from '../postgres/server.ts';
import { DRAFT, hasUnfinishedRestore, refuseUnfinishedRestore } from './unfinished.ts';

/** In the order in which a restore moves them in. */
const CONTENTS = ['format.json', 'secrets.json', 'postgres'];
/** What a refused or interrupted restore leaves. */
const NOT_DATA = ['.gitignore', 'lock', 'lost+found', DRAFT];

async function withServer(
  data: Pick<DataFolder, 'path' | 'secrets'>,
  use: (url: string) => Promise<void>,
): Promise<void> {
  const options = {
    folder: join(data.path, 'postgres'),
    port: await freePort(),
    password: data.secrets.POSTGRES_PASSWORD,
  };
  const server = await launchPostgres(options)(new AbortController().signal);
  try {
    await use(postgresUrl(options));
  } finally {
    server.signal('SIGTERM');
    await server.ended;
  }
}

/** Uses the server of the stack that is running on the folder or, if none is, one that lasts for the call. */
export async function withEmbeddedDatabase(
  folder: string,
  use: (url: string, secrets: Secrets) => Promise<void>,
): Promise<void> {
  const path = resolve(folder);
  refuseUnfinishedRestore(path);
  if (!existsSync(join(path, 'postgres'))) {
    throw new StartupError(`There is no database in ${path}. Give --data-dir, or set DATABASE_URL.`);
  }
  const secrets = readSecrets(path);
  const release = tryLock(join(path, 'lock'));
  if (release) return withServer({ path, secrets }, (url) => use(url, secrets)).finally(release);
  const port = portOfRunningServer(join(path, 'postgres'));
  if (!port) {
    throw new StartupError(`A Backline is using ${path} without its database. It is starting, or has DATABASE_URL.`);
  }
  await use(postgresUrl({ port, password: secrets.POSTGRES_PASSWORD }), secrets);
}

/** Builds the folder's contents aside and moves them in last, so that no start ever finds half a restore. */
export async function fillDataFolder(
  folder: string,
  secrets: Partial<Secrets> | undefined,
  fill: (url: string) => Promise<void>,
): Promise<void> {
  const refuseData = (path: string): void => {
    const leftovers = [...NOT_DATA, ...(hasUnfinishedRestore(path) ? CONTENTS : [])];
    if (!existsSync(path) || readdirSync(path).every((name) => leftovers.includes(name))) return;
    throw new StartupError(`${path} is not empty. Move it aside, or give another --data-dir.`);
  };
  refuseData(resolve(folder));
  using cleanUps = new DisposableStack();
  const { path } = cleanUps.adopt(lockDataFolder(folder), ({ release }) => release());
  refuseData(path);
  const removeDraft = (): void => rmSync(join(path, DRAFT), { recursive: true, force: true, maxRetries: 20 });
  for (const name of CONTENTS) rmSync(join(path, name), { force: true });
  removeDraft();
  cleanUps.defer(removeDraft);
  const draft = cleanUps.adopt(openDataFolder(join(path, DRAFT), secrets), ({ release }) => release());
  await withServer(draft, fill);
  for (const name of CONTENTS) renameSync(join(draft.path, name), join(path, name));
}
