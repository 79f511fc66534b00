import { Database, type Migration } from '@backline/service/postgres';
import { sql } from 'kysely';
import { SECOND } from '../durations.ts';
import type { UpstreamRuntime } from '../settings.ts';

const MIGRATIONS: Migration[] = [
  {
    earlierCodeCanRun: true,
    sql: `
      create table upstream_cache (
        key text collate "C" primary key,
        entry text not null,
        bytes integer not null,
        keep_until bigint not null,
        used_at bigint not null
      )`,
  },
];

/** What a row costs beyond its entry: its key, header and place in the index. */
const ROW_OVERHEAD_BYTES = 200;

export interface Row {
  key: string;
  entry: string;
  keepUntil: number;
}

interface Tables {
  upstreamCache: Row & { bytes: number; usedAt: number };
}

export function bytesOf({ entry }: Row): number {
  return Buffer.byteLength(entry) + ROW_OVERHEAD_BYTES;
}

/** The SQL of the durable tier, in the service's own schema `NAME_cache`. Times are epoch milliseconds. */
export class DurableTable {
  readonly #db: Database<Tables>['db'];

  constructor(runtime: UpstreamRuntime, url: string) {
    const database = new Database<Tables>(runtime, {
      url,
      schema: `${runtime.name}_cache`,
      migrations: MIGRATIONS,
      isOptional: true,
      poolSize: 3,
      // A miss waits for this before it asks the upstream.
      timeoutMs: 2 * SECOND,
    });
    void database.open();
    this.#db = database.db;
  }

  read(keys: readonly string[]): Promise<Row[]> {
    return this.#db
      .selectFrom('upstreamCache')
      .select(['key', 'entry', 'keepUntil'])
      .where('key', '=', sql<string>`any(${keys})`)
      .execute();
  }

  /** In the order of their keys, so that two replicas cannot deadlock. */
  async write(rows: readonly Row[]): Promise<void> {
    const usedAt = Date.now();
    const sorted = rows.toSorted((a, b) => (a.key < b.key ? -1 : 1));
    await this.#db
      .insertInto('upstreamCache')
      .values(sorted.map((row) => ({ ...row, keepUntil: Math.ceil(row.keepUntil), bytes: bytesOf(row), usedAt })))
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet(({ ref }) => ({
          entry: ref('excluded.entry'),
          bytes: ref('excluded.bytes'),
          keepUntil: ref('excluded.keepUntil'),
          usedAt,
        })),
      )
      .execute();
  }

  async markUsed(keys: readonly string[]): Promise<void> {
    await this.#db
      .updateTable('upstreamCache')
      .set({ usedAt: Date.now() })
      .where('key', '=', sql<string>`any(${keys})`)
      .execute();
  }

  /** Deletes what has expired, and then the least recently used until the rest fit. */
  async sweep(maxBytes: number): Promise<void> {
    await this.#db.deleteFrom('upstreamCache').where('keepUntil', '<=', Date.now()).execute();
    const sizes = this.#db
      .selectFrom('upstreamCache')
      .select(['key', sql<number>`sum(bytes) over (order by used_at desc, key)`.as('bytesSoFar')]);
    const excess = this.#db.selectFrom(sizes.as('sizes')).select('key').where('bytesSoFar', '>', maxBytes);
    await this.#db.deleteFrom('upstreamCache').where('key', 'in', excess).execute();
  }
}
