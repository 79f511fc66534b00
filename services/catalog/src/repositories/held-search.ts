import { addWarning, limitMaxAge } from '@backline/service';
import { storageUnavailable } from '@backline/service/postgres';
import { MINUTE } from '@backline/upstream';
import { LRUCache } from 'lru-cache';
import { namedMatches } from '../domain/named-items.ts';
import { bestFirst, exactFirst, inTurn } from '../domain/ranking.ts';
import type { Text } from '../domain/text.ts';
import { type Dated, distinct, type Item, isKind, type Kind, MUSIC_KINDS } from '../models.ts';
import { STORE_CANDIDATES } from '../store/reads.ts';
import { RecentItems } from '../store/recent-items.ts';
import type { Store } from '../store/store.ts';
import type { Items } from './items.ts';

/** iTunes's search leaves these out, so they do not compete with the rest for a place among the candidates. */
const MOST_EXPLICIT = 100;
const MOST_CACHED_SEARCHES = 100;

/** A kind's matches among some rows, and those that the rows only name, best first. */
export function matchesOfKind(kind: Kind, text: Text, found: readonly Item[]): Item[] {
  return bestFirst(text, [...distinct(found.filter(isKind(kind))), ...namedMatches(kind, text, found)]);
}

/** Searches what the catalog holds, with no call: the store or, without one, the latest items in memory. */
export class HeldSearch {
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #recent = new RecentItems();
  /** Spares a repeated search its SQL, until this replica learns something or another may have. */
  readonly #cached = new LRUCache<string, Item[]>({ max: MOST_CACHED_SEARCHES, ttl: MINUTE });
  #responses = 0;

  constructor(items: Items, store: Store | undefined) {
    this.#items = items;
    this.#store = store;
    items.onLearn((learnt) => {
      this.#recent.add(learnt);
      this.#cached.clear();
      this.#responses++;
    });
  }

  /** Type-ahead. Unlike a search, it has nothing refreshed. */
  async suggest(text: Text, limit: number): Promise<Item[]> {
    const stored = await this.#fromStore(MUSIC_KINDS, text, Math.max(limit, STORE_CANDIDATES));
    const held = stored?.map(({ value }) => value) ?? this.#fromMemory(text);
    const found = exactFirst(text, inTurn(MUSIC_KINDS.map((kind) => matchesOfKind(kind, text, held))));
    if (this.#store && !stored) {
      if (found.length === 0) throw storageUnavailable();
      addWarning({ code: 'STORAGE_UNAVAILABLE', upstream: 'postgres' });
    }
    // The very next search may teach the catalog more.
    if (found.length < limit) limitMaxAge(0);
    return found.slice(0, limit);
  }

  /** The rows of those kinds that match, with up to `limit` of each from the store. */
  async find(kinds: readonly Kind[], text: Text, limit: number): Promise<Item[]> {
    const key = `${kinds.join()} ${limit} ${text.exact}`;
    const cached = this.#cached.get(key);
    if (cached) return this.#items.withoutDropped(cached);
    const responses = this.#responses;
    const stored = await this.#fromStore(kinds, text, limit);
    if (!stored) return this.#fromMemory(text);
    const found = this.#items.serve(stored);
    if (responses === this.#responses) this.#cached.set(key, found);
    return found;
  }

  async #fromStore(kinds: readonly Kind[], text: Text, limit: number): Promise<Dated<Item>[] | undefined> {
    const store = this.#store;
    if (!store) return undefined;
    const lists = await Promise.all([
      ...kinds.map((kind) => store.search(kind, text, limit)),
      store.searchExplicit(text, MOST_EXPLICIT),
    ]);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }

  #fromMemory(text: Text): Item[] {
    return this.#items.withoutDropped(this.#recent.search(text));
  }
}
