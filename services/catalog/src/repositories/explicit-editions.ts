import { HOUR } from '@backline/upstream';
import { LRUCache } from 'lru-cache';
import type { Text } from '../domain/search-terms.ts';
import { distinct, type Item } from '../models.ts';
import type { Store } from '../store/store.ts';
import type { Items } from './items.ts';
import { RecentItems } from './recent-items.ts';

const MOST_FROM_STORE = 100;
const MOST_RECENT = 1000;
const MOST_CACHED = 20_000;

/**
 * The explicit songs and albums that look-ups have shown, which iTunes leaves out of its search. The store is asked
 * once an hour for a text, so that a warm search runs no SQL, and what has been learnt since is searched in memory.
 */
export class ExplicitEditions {
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #recent = new RecentItems(MOST_RECENT);
  readonly #stored = new LRUCache<string, Item[]>({
    ttl: HOUR,
    maxSize: MOST_CACHED,
    sizeCalculation: (items) => items.length + 1,
  });

  constructor(items: Items, store: Store | undefined) {
    this.#items = items;
    this.#store = store;
    items.onLearn((learnt) => this.#recent.add(learnt.filter((item) => 'explicit' in item && item.explicit)));
  }

  async matching(text: Text): Promise<Item[]> {
    const stored = this.#stored.get(text.exact) ?? (await this.#read(text));
    return this.#items.withoutDropped(distinct([...stored, ...this.#recent.search(text)]));
  }

  async #read(text: Text): Promise<Item[]> {
    const found = await this.#store?.searchExplicit(text, MOST_FROM_STORE);
    if (!found) return [];
    const items = this.#items.serve(found);
    this.#stored.set(text.exact, items);
    return items;
  }
}
