import { pipeline } from 'node:stream/promises';
import { StartupError, toError } from '@backline/service';
import { UNFINISHED_RESTORE } from '@backline/service/postgres';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { ArchiveReader, Header } from './archive.ts';
import { listTables } from './structure.ts';
import { begin, copyTarget, counted, type Progress, useDefaultSchemaAlone } from './transaction.ts';

const DUPLICATE_SCHEMA = '42P06';

interface Failure {
  statement: string;
  error: Error & { code?: string };
}

async function tryEach(client: pg.Client, statements: readonly string[]): Promise<Failure[]> {
  const failures: Failure[] = [];
  for (const statement of statements) {
    try {
      await client.query(`savepoint attempt; ${statement}\n; release attempt`);
    } catch (error) {
      await client.query('rollback to attempt; release attempt');
      failures.push({ statement, error: toError(error) });
    }
  }
  return failures;
}

/** A statement that needs what a later one creates is tried again after it. */
async function runAll(client: pg.Client, statements: readonly string[]): Promise<void> {
  const failures = await tryEach(client, statements);
  if (failures[0] && failures.length === statements.length) throw failures[0].error;
  if (failures.length > 0)
    await runAll(
      client,
      failures.map(({ statement }) => statement),
    );
}

async function requireEmptyUtf8(client: pg.Client): Promise<void> {
  const tables = await listTables(client);
  if (tables.length > 0) {
    throw new StartupError(
      `The database is not empty: it has ${tables.slice(0, 3).join(', ')}${tables.length > 3 ? ' and more' : ''}. ` +
        'Restore into a new one, before Backline has started on it.',
    );
  }
  const encoding = (await client.query('show server_encoding')).rows[0].server_encoding;
  if (encoding !== 'UTF8') throw new StartupError(`The database has the encoding ${encoding}; create it with UTF8.`);
}

interface Reporting {
  progress: Progress;
  warn(sentence: string): void;
}

async function fill(
  client: pg.Client,
  archive: ArchiveReader,
  header: Header,
  { progress, warn }: Reporting,
): Promise<void> {
  await useDefaultSchemaAlone(client);
  const refusal = (await tryEach(client, header.schemas)).find(({ error }) => error.code !== DUPLICATE_SCHEMA);
  if (refusal) throw refusal.error;
  // A provider may have added extensions of its own. One that a table needs fails that table's statement.
  for (const { error } of await tryEach(client, header.extensions))
    warn(`An extension was left out: ${error.message}.`);
  await runAll(client, header.beforeRows);
  for (const table of header.tables) {
    await pipeline(
      counted(archive.rows(), table, progress),
      client.query(copyFrom(`copy ${copyTarget(table)} from stdin`)),
    );
  }
  await archive.finish();
  await runAll(client, [...header.afterRows, ...header.tables.map(({ name }) => `analyze ${name}`)]);
}

/** Fills an empty database in one transaction. If it is cut off, its mark keeps services from starting there. */
export async function restore(
  client: pg.Client,
  archive: ArchiveReader,
  header: Header,
  reporting: Reporting,
): Promise<void> {
  await requireEmptyUtf8(client);
  const unmark = `drop schema if exists ${UNFINISHED_RESTORE}`;
  // A user who may create no schema can still restore a backup that has none.
  await client.query(`create schema ${UNFINISHED_RESTORE}`).catch(() => {});
  try {
    await begin(client);
    await fill(client, archive, header, reporting);
    await client.query(`${unmark}; commit`);
  } catch (error) {
    await client.query(`rollback; ${unmark}`).catch(() => {});
    throw error;
  }
}
