import { LRUCache } from 'lru-cache';
import type { Item } from '../models.ts';

const MOST_ARTISTS = 20_000;

/** The artists whom recent songs and albums are filed under, and whose own rows have not come. */
export class UnnamedArtists {
  readonly #isSettled = new LRUCache<string, boolean>({ max: MOST_ARTISTS });

  note(items: readonly Item[]): void {
    for (const item of items) {
      if (item.kind === 'ARTIST') this.#isSettled.set(item.id, true);
      else if ('artistId' in item && item.artistId) {
        this.#isSettled.set(item.artistId, this.#isSettled.get(item.artistId) ?? false);
      }
    }
  }

  /** Up to `count` ids, the latest first, each only once. */
  take(count: number): string[] {
    const ids = this.#isSettled
      .entries()
      .filter(([, isSettled]) => !isSettled)
      .take(count)
      .map(([id]) => id)
      .toArray();
    for (const id of ids) this.#isSettled.set(id, true);
    return ids;
  }
}
