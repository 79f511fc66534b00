import { hash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, PublicError } from '@backline/service';
import { Database } from '@backline/service/postgres';
import { SECOND } from '@backline/upstream';
import DataLoader from 'dataloader';
import type { CatalogRuntime } from '../config.ts';
import type { Text } from '../domain/text.ts';
import { albumIdOf, type Dated, type Item, type ItemKey, type Kind, keyOf, type Listing } from '../models.ts';
import { Eviction } from './eviction.ts';
import { MIGRATIONS } from './migrations.ts';
import { Reads, type WorksQuery } from './reads.ts';
import { WriteQueue } from './write-queue.ts';
import { Writes } from './writes.ts';

/** A request waits on the store before it calls iTunes, and must have time left for that. */
const TIMEOUT_MS = 2 * SECOND;
const LONGEST_WAIT_FOR_WRITES_MS = SECOND;
const POOL_SIZE = 4;

/** Keeps people's search texts out of the database. */
const digest = (key: string): string => hash('sha256', key, 'base64url').slice(0, 22);

/** A store for each source, which names the address and storefront that rows come from. They share a pool and a bound. */
export function openStores(runtime: CatalogRuntime, url: string, sources: readonly string[]): Store[] {
  const database = new Database<unknown>(runtime, {
    url,
    schema: 'catalog',
    migrations: MIGRATIONS,
    isOptional: true,
    poolSize: POOL_SIZE,
    timeoutMs: TIMEOUT_MS,
  });
  const eviction = new Eviction(database, sources, runtime.settings.CATALOG_STORE_ITEMS);
  const stores = sources.map((source) => new Store(database, eviction, source, runtime.logger));
  void database.open();
  runtime.onClose(() => Promise.all(stores.map((store) => store.close())));
  return stores;
}

/**
 * All that one storefront has sent, in PostgreSQL. Nothing here throws or waits for long: a read gives undefined while
 * the database is unavailable, and writes are queued. Reads by key share a statement, so keys that miss together go on
 * to iTunes together.
 */
export class Store {
  readonly #logger: Logger;
  readonly #reads: Reads;
  readonly #queue: WriteQueue;
  readonly #items: DataLoader<ItemKey, Dated<Item> | undefined>;
  readonly #listings: DataLoader<string, Dated<Listing> | undefined>;
  readonly #works: DataLoader<WorksQuery, Dated<Item>[] | undefined>;
  readonly #albums: DataLoader<string, Dated<Item>[] | undefined>;

  constructor({ db }: Database<unknown>, eviction: Eviction, source: string, logger: Logger) {
    this.#logger = logger;
    this.#reads = new Reads(db, source);
    this.#queue = new WriteQueue(new Writes(db, source), eviction, logger);
    this.#items = new DataLoader((keys) => this.#loadItems(keys), { cache: false, maxBatchSize: 1000 });
    this.#listings = new DataLoader((keys) => this.#loadListings(keys), { cache: false, maxBatchSize: 150 });
    this.#works = new DataLoader((keys) => this.#loadWorks(keys), { cache: false, maxBatchSize: 150 });
    this.#albums = new DataLoader((ids) => this.#loadAlbums(ids), { cache: false, maxBatchSize: 150 });
  }

  close(): Promise<void> {
    return this.#queue.close();
  }

  item(key: ItemKey): Promise<Dated<Item> | undefined> {
    return this.#items.load(key);
  }

  listing(key: string): Promise<Dated<Listing> | undefined> {
    return this.#listings.load(digest(key));
  }

  works(kind: Kind, artistId: string, limit: number): Promise<Dated<Item>[] | undefined> {
    return this.#works.load({ kind, artistId, limit });
  }

  album(albumId: string): Promise<Dated<Item>[] | undefined> {
    return this.#albums.load(albumId);
  }

  search(kind: Kind, text: Text, limit: number): Promise<Dated<Item>[] | undefined> {
    return this.#afterWrites(() => this.#reads.search(kind, text, limit));
  }

  searchExplicit(text: Text, limit: number): Promise<Dated<Item>[] | undefined> {
    return this.#attempt(() => this.#reads.searchExplicit(text, limit));
  }

  saveItems(items: readonly Item[]): void {
    const fetchedAt = Date.now();
    for (const value of items) this.#queue.saveItem({ value, fetchedAt });
  }

  saveListing(key: string, value: Listing): void {
    this.#queue.saveListing(digest(key), { value, fetchedAt: Date.now() });
  }

  deleteItem(key: ItemKey): void {
    this.#queue.deleteItem(key);
  }

  /** Noted in memory, and written every few minutes. */
  useItem(key: ItemKey): void {
    this.#queue.useItem(key);
  }

  useListing(key: string): void {
    this.#queue.useListing(digest(key));
  }

  async #loadItems(keys: readonly ItemKey[]): Promise<(Dated<Item> | undefined)[]> {
    const found = await this.#attempt(() => this.#reads.items(keys));
    const byKey = new Map(found?.map((item) => [keyOf(item.value), item]));
    return keys.map((key) => byKey.get(keyOf(key)));
  }

  async #loadListings(keys: readonly string[]): Promise<(Dated<Listing> | undefined)[]> {
    const found = await this.#attempt(() => this.#reads.listings([...new Set(keys)]));
    return keys.map((key) => found?.get(key));
  }

  async #loadWorks(queries: readonly WorksQuery[]): Promise<(Dated<Item>[] | undefined)[]> {
    const found = await this.#afterWrites(() => this.#reads.works(queries));
    return queries.map((_, index) => found?.[index]);
  }

  async #loadAlbums(ids: readonly string[]): Promise<(Dated<Item>[] | undefined)[]> {
    const found = await this.#afterWrites(() => this.#reads.albums(ids));
    const byAlbum = found && Map.groupBy(found, ({ value }) => albumIdOf(value));
    return ids.map((id) => byAlbum && (byAlbum.get(id) ?? []));
  }

  /** For reads that memory cannot stand in for, which would otherwise miss the latest response. */
  async #afterWrites<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
    const timer = new AbortController();
    await Promise.race([this.#queue.written, sleep(LONGEST_WAIT_FOR_WRITES_MS, null, { signal: timer.signal })]);
    timer.abort();
    return this.#attempt(read);
  }

  async #attempt<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (err) {
      // The database logs its own outages.
      if (!(err instanceof PublicError))
        this.#logger.warn({ event: 'store-failed', err }, 'A read of the store failed');
      return undefined;
    }
  }
}
