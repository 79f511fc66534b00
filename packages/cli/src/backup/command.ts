import { resolve } from 'node:path';
import { parseSettings, readEnvironment, StartupError, toError } from '@backline/service';
import { Connector, databaseSettings } from '@backline/service/postgres';
import type pg from 'pg';
import { DEFAULT_DATA_FOLDER } from '../data-folder.ts';
import { stopRequest } from '../processes/stop-request.ts';
import { misspeltSettings } from '../settings.ts';
import { ArchiveReader } from './archive.ts';
import { backUp } from './back-up.ts';
import { fillDataFolder, withEmbeddedDatabase } from './embedded.ts';
import { restore } from './restore.ts';
import type { Progress } from './transaction.ts';

interface Flags {
  dataDir?: string;
}

/** A server or a data folder. */
type Store = { label: string } & ({ url: string } | { url?: undefined; folder: string });

const REPORT_EVERY_MS = 2000;
const CONNECT_TIMEOUT_MS = 30_000;

function chooseStore({ dataDir }: Flags): Store {
  if (dataDir?.trim() === '') throw new StartupError('--data-dir must name a folder.');
  for (const warning of misspeltSettings()) console.error(warning);
  const url = dataDir ? undefined : parseSettings(databaseSettings, readEnvironment()).DATABASE_URL;
  const folder = dataDir ?? DEFAULT_DATA_FOLDER;
  if (url === undefined) return { folder, label: `the data folder ${resolve(folder)}` };
  const { host, pathname } = new URL(url);
  // A password with a / in it would show as the path.
  return { url, label: /[@#]/.test(pathname) ? 'DATABASE_URL' : `DATABASE_URL (${host}${pathname})` };
}

/** A line for each table, and one every few seconds for a large one. */
function showProgress(): Progress {
  let reportedAt = performance.now();
  return (table, rows, isDone) => {
    if (!isDone && performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    console.error(`  ${table}: ${rows.toLocaleString('en')} row${rows === 1 ? '' : 's'}${isDone ? '' : ' so far…'}`);
  };
}

type WithClient = (url: string, use: (client: pg.Client) => Promise<void>) => Promise<void>;

/** Ctrl-C closes the connection, which fails the work under way and so lets it clean up after itself. */
async function runCommand(
  failure: string,
  store: Store,
  work: (withClient: WithClient) => Promise<void>,
): Promise<never> {
  const signal = stopRequest();
  const withClient: WithClient = async (url, use) => {
    // The user's PGSSLMODE and the like are meant for another server than the embedded one.
    const connector = new Connector(url, store.url ? readEnvironment() : {}, { application_name: 'backline-backup' });
    const client = await connector.connect({ connectionTimeoutMillis: CONNECT_TIMEOUT_MS, keepAlive: true });
    const close = (): void => void client.connection.stream.destroy();
    signal.addEventListener('abort', close);
    try {
      signal.throwIfAborted();
      await use(client);
    } finally {
      close();
    }
  };
  try {
    await work(withClient);
  } catch (cause) {
    const { message, code } = toError(cause) as NodeJS.ErrnoException;
    const reason = signal.aborted ? 'It was interrupted' : message || `${code}`;
    throw new StartupError(`${failure}: ${reason.replace(/\.$/, '')}.`, { cause });
  }
  process.exit(0);
}

/** `backline backup`. */
export async function backupCommand(given: string, flags: Flags): Promise<void> {
  const file = resolve(given);
  const store = chooseStore(flags);
  const progress = showProgress();
  console.error(`Backing up ${store.label}…`);
  await runCommand('No backup was written', store, async (withClient) => {
    if (store.url !== undefined) await withClient(store.url, (client) => backUp(client, file, { progress }));
    else {
      await withEmbeddedDatabase(store.folder, (url, { POSTGRES_PASSWORD: _, ...secrets }) =>
        withClient(url, (client) => backUp(client, file, { secrets, progress })),
      );
    }
    console.log(`Wrote ${file}. Keep it private: it holds every account${store.url ? '' : ' and the secrets'}.`);
  });
}

/** `backline restore`. */
export async function restoreCommand(file: string, flags: Flags): Promise<void> {
  const store = chooseStore(flags);
  await runCommand('Nothing was restored', store, async (withClient) => {
    using archive = new ArchiveReader(file);
    const header = await archive.header();
    const fill = (url: string): Promise<void> =>
      withClient(url, (client) => restore(client, archive, header, { progress: showProgress(), warn: console.error }));
    console.error(`Restoring the backup of ${header.createdAt} into ${store.label}…`);
    if (store.url !== undefined) await fill(store.url);
    else await fillDataFolder(store.folder, header.secrets, fill);
    const hasSecrets = header.secrets && store.url === undefined;
    const advice = hasSecrets ? '' : ' Keep JWT_SECRET as it was, or everyone is signed out.';
    console.log(`Restored ${header.tables.length} tables.${advice}`);
  });
}
