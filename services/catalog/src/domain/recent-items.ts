import { LRUCache } from 'lru-cache';
import { type Item, keyOf } from '../models.ts';
import { matches, type Text, textsOf } from '../store/search-terms.ts';

/** The items that came last, few enough to search by reading them all. */
export class RecentItems {
  readonly #items: LRUCache<string, Item>;

  constructor(max: number) {
    this.#items = new LRUCache({ max });
  }

  add(items: readonly Item[]): void {
    for (const item of items) this.#items.set(keyOf(item), item);
  }

  search(text: Text): Item[] {
    return [...this.#items.values()].filter((item) => matches(text, textsOf(item).words));
  }
}
