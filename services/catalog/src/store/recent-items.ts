import { LRUCache } from 'lru-cache';
import { matches, searchWords, type Text } from '../domain/search-terms.ts';
import { type Item, keyOf } from '../models.ts';

const MOST_FOUND = 5000;

/** The items that came last, few enough to search by reading them all. */
export class RecentItems {
  readonly #items: LRUCache<string, { item: Item; words?: string[] }>;
  /** What each search has found since the last item came. */
  readonly #found = new LRUCache<string, Item[]>({ maxSize: MOST_FOUND, sizeCalculation: (items) => items.length + 1 });

  constructor(max: number) {
    this.#items = new LRUCache({ max });
  }

  add(items: readonly Item[]): void {
    if (items.length > 0) this.#found.clear();
    for (const item of items) this.#items.set(keyOf(item), { item });
  }

  search(text: Text): readonly Item[] {
    const known = this.#found.get(text.exact);
    if (known) return known;
    const found: Item[] = [];
    for (const entry of this.#items.values()) {
      entry.words ??= searchWords(entry.item);
      if (matches(text, entry.words)) found.push(entry.item);
    }
    this.#found.set(text.exact, found);
    return found;
  }
}
