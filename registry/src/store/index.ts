import { PublicError, type Runtime } from '@backline/service';
import { Database, type DatabaseRuntime } from '@backline/service/postgres';
import { Checks } from './checks.ts';
import { Gateways } from './gateways.ts';
import { type KeySettings, Keys } from './keys.ts';
import { migrations } from './migrations.ts';
import { Safelists } from './safelists.ts';
import { sweep } from './sweep.ts';
import { SCHEMA, type Tables } from './tables.ts';
import { UsageReader } from './usage-reader.ts';
import { type UsageSettings, UsageWriter } from './usage-writer.ts';
import { Variants } from './variants.ts';

const SWEEP_INTERVAL_MS = 10 * 60_000;
/** PostgreSQL's codes for a NUL character and for half a surrogate pair, in text and in JSON. */
const UNSTORABLE_TEXT = ['22021', '22P05', '22P02'];

/** Every statement that the registry runs. Callers have checked who is asking. */
export interface Store {
  database: Database<Tables>;
  keys: Keys;
  variants: Variants;
  checks: Checks;
  safelists: Safelists;
  gateways: Gateways;
  usage: UsageReader;
  usageWriter: UsageWriter;
}

type StoreRuntime = DatabaseRuntime & Runtime<KeySettings & UsageSettings & { DATABASE_URL: string }>;

export async function openStore(runtime: StoreRuntime): Promise<Store> {
  const { settings, logger } = runtime;
  const database = new Database<Tables>(runtime, {
    url: settings.DATABASE_URL,
    schema: SCHEMA,
    migrations,
    translateError: (error) =>
      UNSTORABLE_TEXT.includes(error.code ?? '')
        ? new PublicError('BAD_USER_INPUT', 'This has a NUL character or broken Unicode in it. Save it as UTF-8.')
        : error,
  });
  await database.open();
  const { db } = database;
  const sweepBehind = (): void =>
    void sweep(db, settings.REGISTRY_USAGE_DAYS).catch((err: unknown) => {
      if (!(err instanceof PublicError)) logger.error({ err }, 'Could not remove old rows');
    });
  const timer = setInterval(sweepBehind, SWEEP_INTERVAL_MS).unref();
  runtime.onClose(() => clearInterval(timer));
  sweepBehind();
  return {
    database,
    keys: new Keys(db, settings),
    variants: new Variants(db),
    checks: new Checks(db),
    safelists: new Safelists(db),
    gateways: new Gateways(db),
    usage: new UsageReader(db, settings.REGISTRY_USAGE_DAYS),
    usageWriter: new UsageWriter(db, settings),
  };
}
