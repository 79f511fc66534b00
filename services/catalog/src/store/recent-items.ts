import { LRUCache } from 'lru-cache';
import { matchOf } from '../domain/matching.ts';
import { fieldsOf, type Text } from '../domain/text.ts';
import { type Item, keyOf } from '../models.ts';

const MOST_ITEMS = 5000;

/** Stands in for the store's search: the items that came last, few enough to search by reading them all. */
export class RecentItems {
  readonly #items = new LRUCache<string, { item: Item; fields?: Text[] }>({ max: MOST_ITEMS });
  /** What each search has found since the last item came. */
  readonly #found = new LRUCache<string, Item[]>({ maxSize: MOST_ITEMS, sizeCalculation: (items) => items.length + 1 });

  add(items: readonly Item[]): void {
    if (items.length > 0) this.#found.clear();
    for (const item of items) this.#items.set(keyOf(item), { item });
  }

  search(text: Text): readonly Item[] {
    const known = this.#found.get(text.exact);
    if (known) return known;
    const found: Item[] = [];
    for (const entry of this.#items.values()) {
      entry.fields ??= fieldsOf(entry.item);
      if (matchOf(text, entry.fields)) found.unshift(entry.item);
    }
    this.#found.set(text.exact, found);
    return found;
  }
}
