import { LRUCache } from 'lru-cache';
import { LIFETIMES } from '../domain/freshness.ts';
import { matchOf } from '../domain/matching.ts';
import { fieldsOf, type Text } from '../domain/text.ts';
import { type Dated, type Item, keyOf } from '../models.ts';

const MOST_ITEMS = 5000;

/** Stands in for the store's search: the items that came last, few enough to search by reading them all. */
export class RecentItems {
  readonly #items = new LRUCache<string, Dated<Item> & { fields?: Text[] }>({ max: MOST_ITEMS });
  /** What each search has found since the last item came. */
  readonly #found = new LRUCache<string, Dated<Item>[]>({
    maxSize: MOST_ITEMS,
    sizeCalculation: (items) => items.length + 1,
  });

  add(items: readonly Item[]): void {
    if (items.length > 0) this.#found.clear();
    for (const value of items) this.#items.set(keyOf(value), { value, fetchedAt: Date.now() });
  }

  /** In the order that they came, and no older than the cache would keep them. */
  search(text: Text): Item[] {
    const found = this.#found.get(text.exact) ?? this.#scan(text);
    this.#found.set(text.exact, found);
    const oldest = Date.now() - LIFETIMES.freshMs - LIFETIMES.staleMs;
    return found.filter(({ fetchedAt }) => fetchedAt > oldest).map(({ value }) => value);
  }

  #scan(text: Text): Dated<Item>[] {
    return [...this.#items.values()].reverse().filter((entry) => {
      entry.fields ??= fieldsOf(entry.value);
      return matchOf(text, entry.fields);
    });
  }
}
