import type pg from 'pg';
import { StartupError } from '../errors.ts';

export interface Migration {
  /** Runs with the service's schema first in the search path. */
  sql: string;
  /** Whether code that does not know this migration still works after it, which makes a rollback safe. */
  earlierCodeCanRun: boolean;
}

/** Any number would do, so long as every replica uses the same one. */
const MIGRATION_LOCK = 4_226_546_300;

/**
 * Code runs only if it knows every migration in the first table. The second holds those that it need not know, which
 * keeps them out of sight of releases that read the first alone.
 */
const REQUIRED = 'schema_migrations';
const COMPATIBLE = 'compatible_migrations';

/** A schema that `backline restore` makes before it begins, and drops as it commits. */
export const UNFINISHED_RESTORE = 'unfinished_restore';

async function hasSchema(client: pg.Client, schema: string): Promise<boolean> {
  return (await client.query('select from pg_namespace where nspname = $1', [schema])).rowCount !== 0;
}

/** New tables would make an empty site, and stand in the way of the restore. */
async function refuseUnfinishedRestore(client: pg.Client): Promise<void> {
  if (!(await hasSchema(client, UNFINISHED_RESTORE))) return;
  throw new StartupError(
    'A restore into the database at DATABASE_URL has not finished. Run `backline restore FILE` again, ' +
      `or \`drop schema ${UNFINISHED_RESTORE}\` there to start with an empty site.`,
  );
}

async function requireUtf8(client: pg.Client): Promise<void> {
  const encoding = (await client.query<{ server_encoding: string }>('show server_encoding')).rows[0]?.server_encoding;
  if (encoding === 'UTF8') return;
  throw new StartupError(`The database at DATABASE_URL has the encoding ${encoding}; create it with UTF8.`);
}

/** Returns the prefix that names a table in it. */
async function enterSchema(client: pg.Client, schema: string | undefined): Promise<string> {
  await client.query('select pg_advisory_xact_lock($1::bigint + coalesce(hashtext($2), 0))', [MIGRATION_LOCK, schema]);
  if (schema === undefined) return '';
  const name = client.escapeIdentifier(schema);
  // `if not exists` needs the right to create one even when it does exist.
  if (!(await hasSchema(client, schema))) await client.query(`create schema ${name}`);
  await client.query(
    "select set_config('search_path', concat_ws(', ', $1::text, nullif(current_setting('search_path'), '')), true)",
    [name],
  );
  return `${name}.`;
}

async function latestIn(client: pg.Client, table: string): Promise<number> {
  await client.query(`create table if not exists ${table} (
    version integer primary key,
    applied_at timestamptz not null default now()
  )`);
  const { rows } = await client.query<{ version: number | null }>(`select max(version) as version from ${table}`);
  return rows[0]?.version ?? 0;
}

/**
 * Brings a schema (or the default one) up to date in one transaction, under a lock that makes other replicas wait their
 * turn. After a failure the caller closes the connection, which undoes everything.
 */
export async function migrate(client: pg.Client, migrations: readonly Migration[], schema?: string): Promise<void> {
  await requireUtf8(client);
  await refuseUnfinishedRestore(client);
  await client.query('begin isolation level read committed; set local statement_timeout = 0');
  const prefix = await enterSchema(client, schema);
  const required = await latestIn(client, prefix + REQUIRED);
  if (required > migrations.length) {
    throw new StartupError(
      `The database is newer than this Backline: its schema is version ${required}, and this release knows up to ` +
        `${migrations.length}. Upgrade Backline, or restore a backup from before the upgrade.`,
    );
  }
  const applied = Math.max(required, await latestIn(client, prefix + COMPATIBLE));
  for (const [index, { sql, earlierCodeCanRun }] of migrations.slice(applied).entries()) {
    const version = applied + index + 1;
    // No code is earlier than the first, and releases that read one table expect it there.
    const table = earlierCodeCanRun && version > 1 ? COMPATIBLE : REQUIRED;
    await client.query(sql);
    await client.query(`insert into ${prefix}${table} (version) values ($1)`, [version]);
  }
  await client.query('commit');
}
