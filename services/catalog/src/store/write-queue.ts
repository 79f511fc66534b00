import { type Logger, PublicError } from '@backline/service';
import { MINUTE, SECOND } from '@backline/upstream';
import { type Dated, type Item, type ItemKey, keyOf, type Listing } from '../models.ts';
import type { Eviction } from './eviction.ts';
import type { Writes } from './writes.ts';

const RETRY_MS = 2 * SECOND;
const REINDEXED_PER_STATEMENT = 100;
const USAGE_INTERVAL_MS = 5 * MINUTE;

/** Changes that wait for their turn, the latest for each key. Past its capacity, the oldest are lost. */
class Pending<Value> {
  readonly #entries = new Map<string, Value>();
  readonly #capacity: number;
  readonly #perStatement: number;

  constructor(capacity: number, perStatement: number) {
    this.#capacity = capacity;
    this.#perStatement = perStatement;
  }

  get size(): number {
    return this.#entries.size;
  }

  set(key: string, value: Value): void {
    this.#entries.set(key, value);
    if (this.#entries.size > this.#capacity) this.delete(this.#entries.keys().next().value ?? key);
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  /** Writes those that are waiting now. They stay if the database is unavailable, and go if it rejects them. */
  async drain(write: (values: Value[]) => Promise<unknown>, onRejected: (error: unknown) => void): Promise<void> {
    for (let left = this.size; left > 0 && this.size > 0; left -= this.#perStatement) {
      const batch = this.#entries.entries().take(this.#perStatement).toArray();
      await write(batch.map(([, value]) => value)).catch((error: unknown) => {
        if (error instanceof PublicError) throw error;
        onRejected(error);
      });
      for (const [key, value] of batch) if (this.#entries.get(key) === value) this.delete(key);
    }
  }
}

/** Writes behind the response, one statement at a time, and keeps what it can through an outage. */
export class WriteQueue {
  readonly #writes: Writes;
  readonly #eviction: Eviction;
  readonly #logger: Logger;
  readonly #items = new Pending<Dated<Item>>(20_000, 200);
  readonly #deletions = new Pending<ItemKey>(20_000, 500);
  readonly #listings = new Pending<[string, Dated<Listing>]>(1000, 50);
  readonly #usedItems = new Pending<ItemKey>(50_000, 500);
  readonly #usedListings = new Pending<string>(10_000, 10);
  readonly #usageTimer = setInterval(() => this.#maintain(), USAGE_INTERVAL_MS).unref();
  #retryTimer: NodeJS.Timeout | undefined;
  #written: Promise<void> = Promise.resolve();
  #maintenance: Promise<void> | undefined;
  #isFlushQueued = false;
  #isClosed = false;

  constructor(writes: Writes, eviction: Eviction, logger: Logger) {
    this.#writes = writes;
    this.#eviction = eviction;
    this.#logger = logger;
    void this.#maintain();
  }

  /** Resolves when all that is queued now has been written, or has failed to be. */
  get written(): Promise<void> {
    return this.#written;
  }

  saveItem(item: Dated<Item>): void {
    this.#deletions.delete(keyOf(item.value));
    this.#items.set(keyOf(item.value), item);
    this.#flushSoon();
  }

  deleteItem(key: ItemKey): void {
    this.#items.delete(keyOf(key));
    this.#deletions.set(keyOf(key), key);
    this.#flushSoon();
  }

  saveListing(key: string, listing: Dated<Listing>): void {
    this.#listings.set(key, [key, listing]);
    this.#flushSoon();
  }

  useItem({ kind, id }: ItemKey): void {
    this.#usedItems.set(keyOf({ kind, id }), { kind, id });
  }

  useListing(key: string): void {
    this.#usedListings.set(key, key);
  }

  async close(): Promise<void> {
    clearInterval(this.#usageTimer);
    this.#flushSoon();
    this.#isClosed = true;
    await this.#written;
    await this.#maintenance;
    await this.#maintain();
    clearTimeout(this.#retryTimer);
  }

  #flushSoon(): void {
    if (this.#isFlushQueued || this.#isClosed) return;
    this.#isFlushQueued = true;
    this.#written = this.#written.then(() => this.#flush());
  }

  async #flush(): Promise<void> {
    this.#isFlushQueued = false;
    clearTimeout(this.#retryTimer);
    try {
      await this.#items.drain((items) => this.#saveItems(items), this.#logFailure);
      await this.#deletions.drain((keys) => this.#writes.deleteItems(keys), this.#logFailure);
      await this.#listings.drain((listings) => this.#saveListings(listings), this.#logFailure);
      if (this.#eviction.isDue && !this.#isClosed) void this.#maintain();
    } catch {
      // The database logs its own outages.
      this.#retryTimer = setTimeout(() => this.#flushSoon(), RETRY_MS).unref();
    }
  }

  async #saveItems(items: Dated<Item>[]): Promise<void> {
    await this.#writes.saveItems(items);
    this.#eviction.wrote('items', items.length);
  }

  async #saveListings(listings: [string, Dated<Listing>][]): Promise<void> {
    await this.#writes.saveListings(listings);
    this.#eviction.wrote('listings', listings.length);
  }

  /** Records use, evicts by it, and reindexes what an earlier release wrote. No read waits for this. */
  #maintain(): Promise<void> {
    const work = async (): Promise<void> => {
      await this.#usedItems.drain((keys) => this.#writes.useItems(keys), this.#logFailure);
      await this.#usedListings.drain((keys) => this.#writes.useListings(keys), this.#logFailure);
      if (this.#eviction.isDue) await this.#eviction.run();
      // Eviction must not wait for a large store, so what is left goes on at the next turn.
      while (!this.#isClosed && !this.#eviction.isDue && (await this.#writes.reindex(REINDEXED_PER_STATEMENT)) > 0);
    };
    this.#maintenance ??= work()
      .catch(this.#logFailure)
      .finally(() => {
        this.#maintenance = undefined;
      });
    return this.#maintenance;
  }

  readonly #logFailure = (err: unknown): void => {
    if (!(err instanceof PublicError)) this.#logger.warn({ event: 'store-failed', err }, 'A write to the store failed');
  };
}
