import { MIGRATIONS, Reads, Writes } from '@backline/catalog/store';
import type { Runtime } from '@backline/service';
import { Database, type DatabaseRuntime } from '@backline/service/postgres';
import { sql } from 'kysely';
import { artistsWithWorks, SONGS_PER_ARTIST } from './songs.ts';

const SOURCE = 'benchmark';
const ARTISTS_PER_STATEMENT = 40;
const STATEMENTS_AT_ONCE = 2;

/** Each statement that removes an index or foreign key, other than a primary key, and the one that restores it. */
const INDEXES = sql<{ remove: string; restore: string }>`
  select 'drop index ' || indexrelid::regclass as remove, pg_get_indexdef(indexrelid) as restore
  from pg_index where not indisprimary and indrelid in ('catalog.items'::regclass, 'catalog.search_terms'::regclass)
  union all
  select format('alter table %s drop constraint %I', conrelid::regclass, conname),
    format('alter table %s add %s', conrelid::regclass, pg_get_constraintdef(oid))
  from pg_constraint where contype = 'f'`;

export interface FilledStore {
  reads: Reads;
  items: number;
  bytes: number;
}

/** Fills an empty database through the catalog's own statements. Indexes are built afterwards, which is quicker. */
export async function fillStore(runtime: Runtime & DatabaseRuntime, url: string, songs: number): Promise<FilledStore> {
  const { db } = new Database<unknown>(runtime, { url, schema: 'catalog', migrations: MIGRATIONS });
  const { rows: indexes } = await INDEXES.execute(db);
  for (const { remove } of indexes) await sql.raw(remove).execute(db);

  const writes = new Writes(db, SOURCE);
  const catalog = artistsWithWorks();
  let artistsLeft = Math.ceil(songs / SONGS_PER_ARTIST);
  let items = 0;
  const write = async (): Promise<void> => {
    while (artistsLeft > 0) {
      const length = Math.min(artistsLeft, ARTISTS_PER_STATEMENT);
      const batch = Array.from({ length }, () => catalog.next().value).flat();
      artistsLeft -= length;
      items += batch.length;
      await writes.saveItems(batch.map((value) => ({ value, fetchedAt: Date.now() })));
    }
  };
  await Promise.all(Array.from({ length: STATEMENTS_AT_ONCE }, write));

  for (const { restore } of indexes) await sql.raw(`set maintenance_work_mem = '1GB'; ${restore}`).execute(db);
  await sql`vacuum analyze`.execute(db);
  const size = await sql<{ bytes: number }>`select pg_database_size(current_database()) as bytes`.execute(db);
  return { reads: new Reads(db, SOURCE), items, bytes: size.rows[0]?.bytes ?? 0 };
}
