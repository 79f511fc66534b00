import { PublicError, requestHeader } from '@backline/service';
import { type Cache, DAY } from '@backline/upstream';
import { ItunesClient, itunesUpstream } from '../clients/itunes.ts';
import type { CatalogRuntime } from '../config.ts';
import type { Item, ItemOf, Kind } from '../models.ts';
import { openStores } from '../store/store.ts';
import { openStorefront, type Storefront } from './storefront.ts';

const HEADER = 'Backline-Storefront';

export interface Address {
  id: string;
  /** Where to look, if not in the request's storefront. */
  storefront?: string | undefined;
}

/** Notes where an item came from, unless that is the request's storefront. */
export function soldIn<Each extends Item>(storefront: string | undefined, item: Each): Each {
  return storefront ? { ...item, storefront } : item;
}

/** The storefronts that the operator has listed. They share one budget, one cache and one database. */
export class Storefronts {
  readonly default: string;
  /** The default first. */
  readonly countries: readonly string[];
  readonly #byCountry: Map<string, Storefront>;
  /** The ids that a storefront lacks and another has, which are not worth asking for every minute like other misses. */
  readonly #elsewhere: Cache<true>;

  constructor(runtime: CatalogRuntime) {
    const { ITUNES_COUNTRY, ITUNES_COUNTRIES, DATABASE_URL, UPSTREAM_CACHING } = runtime.settings;
    const countries = [...new Set([ITUNES_COUNTRY, ...ITUNES_COUNTRIES])];
    const upstream = itunesUpstream(runtime);
    const sources = countries.map((country) => `${upstream.sourceId} ${country}`);
    const stores = DATABASE_URL && UPSTREAM_CACHING ? openStores(runtime, DATABASE_URL, sources) : [];
    this.default = ITUNES_COUNTRY;
    this.countries = countries;
    this.#elsewhere = upstream.cache('elsewhere', { freshMs: DAY, staleMs: 0 });
    this.#byCountry = new Map(
      countries.map((country, index) => [
        country,
        openStorefront(new ItunesClient(upstream, country, runtime.logger), stores[index]),
      ]),
    );
  }

  /** That country's, or else the one that the current request names. */
  get(country?: string): Storefront {
    const storefront = this.#byCountry.get(country ?? (requestHeader(HEADER)?.trim().toUpperCase() || this.default));
    if (storefront) return storefront;
    const message = `The header ${HEADER} must be one of the storefronts served here: ${this.countries.join(', ')}.`;
    throw new PublicError('BAD_USER_INPUT', message, { header: HEADER, storefronts: this.countries });
  }

  /** An item from the storefront asked for, by `load`, or if that lacks it, from one that has it. */
  async find<Wanted extends Kind>(
    kinds: readonly Wanted[],
    { id, storefront }: Address,
    load = ({ items }: Storefront): Promise<ItemOf<Wanted> | null> => items.getAs(kinds, id),
  ): Promise<ItemOf<Wanted> | null> {
    const own = this.get(storefront);
    if (this.countries.length === 1) return load(own);
    const held = await own.items.heldAs(kinds, id);
    if (held) return soldIn(storefront, held);

    const key = `${own.country} ${id}`;
    const isElsewhere = await this.#elsewhere.peek(key);
    const found = isElsewhere ? null : await load(own);
    if (found) return soldIn(storefront, found);
    for (const other of await this.#likeliestFirst(own, kinds, id)) {
      const item = await other.items.getAs(kinds, id);
      if (!item) continue;
      if (!isElsewhere) this.#elsewhere.set(key, true);
      return soldIn(other.country, item);
    }
    return null;
  }

  /** The other storefronts. One that holds the item costs no call. */
  async #likeliestFirst(own: Storefront, kinds: readonly Kind[], id: string): Promise<Storefront[]> {
    const others = [...this.#byCountry.values()].filter((other) => other !== own);
    const held = await Promise.all(others.map(({ items }) => items.heldAs(kinds, id)));
    return [...others.filter((_, index) => held[index]), ...others.filter((_, index) => !held[index])];
  }
}
