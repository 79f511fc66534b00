import { StartupError } from '@backline/service';
import type pg from 'pg';
import { MIGRATIONS } from './migrations/index.ts';

/** Any number would do, so long as every replica uses the same one. */
const MIGRATION_LOCK = 4_226_546_300;

async function requireUtf8(client: pg.Client): Promise<void> {
  const encoding = (await client.query<{ server_encoding: string }>('show server_encoding')).rows[0]?.server_encoding;
  if (encoding === 'UTF8') return;
  throw new StartupError(`The database at DATABASE_URL has the encoding ${encoding}; create it with UTF8.`);
}

async function versionOf(client: pg.Client): Promise<number> {
  await client.query(`create table if not exists schema_migrations (
    version integer primary key,
    applied_at timestamptz not null default now()
  )`);
  const { rows } = await client.query<{ version: number | null }>(
    'select max(version) as version from schema_migrations',
  );
  return rows[0]?.version ?? 0;
}

/**
 * Brings the schema up to date in one transaction, under a lock that makes other replicas wait their turn. After a
 * failure the caller closes the connection, which undoes everything.
 */
export async function migrate(client: pg.Client, migrations: readonly string[] = MIGRATIONS): Promise<void> {
  await requireUtf8(client);
  await client.query('begin isolation level read committed');
  await client.query('select pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  const version = await versionOf(client);
  if (version > migrations.length) {
    throw new StartupError(
      `The database is newer than this Backline: its schema is version ${version}, and this release knows up to ` +
        `${migrations.length}. Upgrade Backline, or restore a backup from before the upgrade.`,
    );
  }
  for (const [index, statements] of migrations.slice(version).entries()) {
    await client.query(statements);
    await client.query('insert into schema_migrations (version) values ($1)', [version + index + 1]);
  }
  await client.query('commit');
}
