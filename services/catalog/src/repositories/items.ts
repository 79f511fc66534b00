import { type Backlog, type Cache, withPriority } from '@backline/upstream';
import { LRUCache } from 'lru-cache';
import type { ItunesClient } from '../clients/itunes.ts';
import { cacheDate, isStale, LIFETIMES } from '../domain/freshness.ts';
import { type Dated, type Item, type ItemKey, type ItemOf, type Kind, keyOf } from '../models.ts';
import type { Store } from '../store/store.ts';
import { orWarning } from './fallbacks.ts';

export const IDS_PER_LOOKUP = 150;
const MOST_GONE = 10_000;

/** Anything else would fail, or change the meaning of, a whole batch. */
export function isStoreId(id: string): boolean {
  return /^[1-9]\d{0,14}$/.test(id);
}

function parseKey(key: string): ItemKey {
  const [kind, id] = key.split(' ') as [Kind, string];
  return { kind, id };
}

/** Items by id: from memory, then the store, then iTunes. */
export class Items {
  readonly #itunes: ItunesClient;
  readonly #store: Store | undefined;
  readonly #cache: Cache<Item | null>;
  readonly #load: (key: ItemKey) => Promise<Item | null>;
  /** Keys of stale items that have been served. They fill the spare room in look-ups. */
  readonly #stale: Backlog<string>;
  /** Listings in memory still hold what has since been dropped. */
  readonly #gone = new LRUCache<string, true>({ max: MOST_GONE });
  readonly #listeners: ((items: readonly Item[]) => void)[] = [];

  constructor(itunes: ItunesClient, store: Store | undefined) {
    const { upstream, country } = itunes;
    this.#itunes = itunes;
    this.#store = store;
    this.#cache = upstream.cache(`${country}.item`, LIFETIMES);
    this.#stale = upstream.backlog<string>({
      maxSize: IDS_PER_LOOKUP,
      load: (keys) => this.#lookUp(keys.map(parseKey)),
    });
    this.#load = upstream.batcher({
      maxSize: IDS_PER_LOOKUP,
      load: async (keys) => {
        const found = await this.#lookUp([...keys, ...this.#stale.take(IDS_PER_LOOKUP - keys.length).map(parseKey)]);
        return keys.map((key) => found.get(keyOf(key)) ?? null);
      },
    });
  }

  /** Null if the id is unknown, or belongs to another kind of thing. */
  async get<Wanted extends Kind>(kind: Wanted, id: string): Promise<ItemOf<Wanted> | null> {
    const held = await this.held(kind, id);
    return held === undefined ? this.fetch(kind, id) : held;
  }

  /** Whatever of those kinds has this id, for one look-up at most. */
  async getAs<Wanted extends Kind>(kinds: readonly Wanted[], id: string): Promise<ItemOf<Wanted> | null> {
    const held = await Promise.all(kinds.map((kind) => this.held(kind, id)));
    const unknown = held.some(Boolean) ? [] : kinds.filter((_, index) => held[index] === undefined);
    return [...held, ...(await Promise.all(unknown.map((kind) => this.fetch(kind, id))))].find(Boolean) ?? null;
  }

  async heldAs<Wanted extends Kind>(kinds: readonly Wanted[], id: string): Promise<ItemOf<Wanted> | undefined> {
    return (await Promise.all(kinds.map((kind) => this.held(kind, id)))).find(Boolean) ?? undefined;
  }

  /** What is known without a call, however old it is. Undefined if nothing is. */
  async held<Wanted extends Kind>(kind: Wanted, id: string): Promise<ItemOf<Wanted> | null | undefined> {
    if (!isStoreId(id)) return null;
    const key = keyOf({ kind, id });
    let item = await this.#cache.peek(key);
    if (item === undefined) item = await this.#recall({ kind, id });
    if (item) this.#store?.useItem(item);
    return item as ItemOf<Wanted> | null | undefined;
  }

  /** For an id that `held` does not know. */
  async fetch<Wanted extends Kind>(kind: Wanted, id: string): Promise<ItemOf<Wanted> | null> {
    const item = await this.#cache.get(keyOf({ kind, id }), () => this.#load({ kind, id }));
    if (item) this.#store?.useItem(item);
    return item as ItemOf<Wanted> | null;
  }

  /** The item's own row in place of a partial one, unless that would take a call that others need more. */
  async complete<Each extends Item>(item: Each): Promise<Each> {
    if (!item.isPartial) return item;
    return orWarning(item, withPriority('optional', () => this.get(item.kind, item.id)) as Promise<Each | null>);
  }

  /** Keeps the items of any response. */
  learn(items: readonly Item[]): void {
    for (const item of items) {
      this.#gone.delete(keyOf(item));
      this.#cache.set(keyOf(item), item);
    }
    this.#store?.saveItems(items);
    for (const listener of this.#listeners) listener(items);
  }

  onLearn(listener: (items: readonly Item[]) => void): void {
    this.#listeners.push(listener);
  }

  /** iTunes has no such thing. */
  drop(key: ItemKey): void {
    this.#gone.set(keyOf(key), true);
    this.#cache.set(keyOf(key), null);
    this.#store?.deleteItem(key);
  }

  withoutDropped<Each extends ItemKey>(items: readonly Each[]): Each[] {
    return items.filter((item) => !this.#gone.has(keyOf(item)));
  }

  /** Takes items from the store that are about to be served, and has the stale ones refreshed behind. */
  serve(stored: readonly Dated<Item>[]): Item[] {
    for (const { value, fetchedAt } of stored) {
      if (isStale(fetchedAt)) this.#stale.add(keyOf(value));
    }
    return stored.map(({ value }) => value);
  }

  /** For a key with no fresh entry in the cache. */
  async #recall(itemKey: ItemKey): Promise<Item | null | undefined> {
    const key = keyOf(itemKey);
    const stale = await this.#cache.peekStale(key);
    if (stale !== undefined) {
      this.#stale.add(key);
      return stale;
    }
    const stored = await this.#store?.item(itemKey);
    if (!stored) return undefined;
    this.#cache.set(key, stored.value, cacheDate(stored.fetchedAt));
    this.serve([stored]);
    return this.#cache.peekStale(key);
  }

  async #lookUp(keys: readonly ItemKey[]): Promise<Map<string, Item>> {
    const { items, absent } = await this.#itunes.lookup([...new Set(keys.map(({ id }) => id))]);
    this.learn(items);
    for (const key of keys) if (absent.has(key.id)) this.drop(key);
    return new Map(items.map((item) => [keyOf(item), item]));
  }
}
