import type { Database } from '@backline/service/postgres';
import { MINUTE } from '@backline/upstream';

/** Evicting below the bound leaves room for many responses before the next count. */
const KEPT_SHARE = 0.95;
const ITEMS_PER_LISTING = 10;
/** A large catalog has fewer words than items, but a small one has more. */
const FEWEST_WORDS = 100_000;
const ROWS_PER_STATEMENT = 5000;
/** Other replicas add rows too. */
const RECOUNT_MS = 10 * MINUTE;

const TABLES = ['items', 'listings', 'words'] as const;

type Table = (typeof TABLES)[number];
type Client = Awaited<ReturnType<Database<unknown>['connect']>>;

/** Keeps the tables within their bounds, which cover every source's rows together. */
export class Eviction {
  readonly #database: Database<unknown>;
  readonly #sources: readonly string[];
  readonly #bounds: Record<Table, number>;
  /** The last count, plus every row written since, whether it was new or not. */
  readonly #estimates: Record<Table, number> = { items: 0, listings: 0, words: 0 };
  #countedAt = -Infinity;
  #hasWritten = false;

  constructor(database: Database<unknown>, sources: readonly string[], maxItems: number) {
    this.#database = database;
    this.#sources = sources;
    this.#bounds = {
      items: maxItems,
      listings: Math.ceil(maxItems / ITEMS_PER_LISTING),
      words: Math.max(maxItems, FEWEST_WORDS),
    };
  }

  get isDue(): boolean {
    const isOver = TABLES.some((table) => this.#estimates[table] > this.#bounds[table]);
    return this.#hasWritten && (isOver || Date.now() - this.#countedAt > RECOUNT_MS);
  }

  wrote(table: Table, rows: number): void {
    this.#estimates[table] += rows;
    this.#hasWritten = true;
  }

  /** On a connection of its own, as counting a large table can take longer than the pool allows a statement. */
  async run(): Promise<void> {
    this.#countedAt = Date.now();
    this.#hasWritten = false;
    const client = await this.#database.connect({ query_timeout: 5 * MINUTE });
    try {
      for (const table of TABLES) {
        const before = this.#estimates[table];
        const left = await this.#trim(client, table);
        this.#estimates[table] += left - before;
      }
    } finally {
      await client.end();
    }
  }

  async #trim(client: Client, table: Table): Promise<number> {
    const { rows } = await client.query<{ source: string; count: number }>(
      `select source, count(*) from catalog.${table} group by source`,
    );
    let count = rows.reduce((total, row) => total + row.count, 0);
    const target = Math.ceil(this.#bounds[table] * KEPT_SHARE);
    if (count <= target) return count;
    // Rows from another address or storefront are of no use to this process, so they go first.
    const others = rows.map(({ source }) => source).filter((source) => !this.#sources.includes(source));
    for (const sources of [others, this.#sources]) {
      while (count > target && sources.length > 0) {
        const { rowCount } = await client.query(
          `delete from catalog.${table} where ctid = any(array(
             select ctid from catalog.${table} where source = any($1)
             order by eviction_rank limit $2 for update skip locked))`,
          [sources, Math.min(count - target, ROWS_PER_STATEMENT)],
        );
        if (!rowCount) break;
        count -= rowCount;
      }
    }
    return count;
  }
}
