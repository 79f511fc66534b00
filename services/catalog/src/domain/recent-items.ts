import { LRUCache } from 'lru-cache';
import { type Item, keyOf } from '../models.ts';
import { matches, searchWords, type Text } from '../store/search-terms.ts';

/** The items that came last, few enough to search by reading them all. */
export class RecentItems {
  readonly #items: LRUCache<string, { item: Item; words?: string[] }>;

  constructor(max: number) {
    this.#items = new LRUCache({ max });
  }

  add(items: readonly Item[]): void {
    for (const item of items) this.#items.set(keyOf(item), { item });
  }

  search(text: Text): Item[] {
    const found: Item[] = [];
    for (const entry of this.#items.values()) {
      entry.words ??= searchWords(entry.item);
      if (matches(text, entry.words)) found.push(entry.item);
    }
    return found;
  }
}
