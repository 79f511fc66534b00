import type { Cache } from '@backline/upstream';
import type { ItunesClient } from '../clients/itunes.ts';
import { cacheDate, LIFETIMES } from '../domain/freshness.ts';
import type { Dated, Kind, Listing } from '../models.ts';
import type { Store } from '../store/store.ts';
import type { Items } from './items.ts';

/** One call that lists things, and the key under which its listing is kept. */
export interface Call {
  key: string;
  load(): Promise<Listing>;
  /** The same listing, pieced together from what other responses left in the store. */
  derive?(): Promise<Dated<Listing> | undefined>;
}

/** One family of listings, such as searches, in the cache and in the store. */
export class Listings {
  readonly #name: string;
  readonly #cache: Cache<Listing>;
  readonly #items: Items;
  readonly #store: Store | undefined;

  /** An empty listing is a miss, and soon asked for again, unless `keepsEmpty` says that it is the usual answer. */
  constructor(
    name: string,
    { upstream, country }: ItunesClient,
    items: Items,
    store: Store | undefined,
    { keepsEmpty = false } = {},
  ) {
    this.#name = name;
    this.#items = items;
    this.#store = store;
    this.#cache = upstream.cache<Listing>(`${country}.${name}`, {
      ...LIFETIMES,
      isMiss: ({ items }) => items.length === 0 && !keepsEmpty,
    });
  }

  /** The cache's listing, fresh or stale, or undefined. This runs no SQL, and neither serves nor refreshes it. */
  peek({ key }: Call): Promise<Listing | undefined> {
    return this.#cache.inspect(key);
  }

  /** As `peek`, after copying the store's listing into the cache if that has none. */
  async recall(call: Call): Promise<Listing | undefined> {
    const cached = await this.peek(call);
    if (cached || !this.#store) return cached;
    const listed = await this.#store.listing(this.#storeKey(call));
    const stored = listed?.value.cutKinds.length === 0 ? listed : ((await call.derive?.()) ?? listed);
    if (stored) this.#cache.set(call.key, stored.value, cacheDate(stored.fetchedAt));
    return this.peek(call);
  }

  /** Serves the cache's listing, and refreshes it behind if it is stale. With none, it makes the call. */
  async get(call: Call): Promise<Listing> {
    const listing = await this.#cache.get(call.key, async () => {
      const loaded = await call.load();
      this.#store?.saveListing(this.#storeKey(call), loaded);
      return loaded;
    });
    this.#store?.useListing(this.#storeKey(call));
    return { ...listing, items: this.#items.withoutDropped(listing.items) };
  }

  /** Caches a listing that a response to another call happened to hold. */
  set(key: string, listing: Listing): void {
    this.#cache.set(key, listing);
  }

  /** As `set`, and stores it too. */
  keep(call: Call, listing: Listing): void {
    this.#cache.set(call.key, listing);
    this.#store?.saveListing(this.#storeKey(call), listing);
  }

  /** Notes that a listing lacks none of a kind. That outlasts the empty listing that showed it, which is a miss. */
  async markWhole(call: Call, kind: Kind): Promise<void> {
    const listing = await this.peek(call);
    if (!listing || listing.items.length === 0) return;
    this.keep(call, { ...listing, cutKinds: listing.cutKinds.filter((cut) => cut !== kind) });
  }

  #storeKey({ key }: Call): string {
    return `${this.#name} ${key}`;
  }
}
