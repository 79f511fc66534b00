import { addWarning, limitMaxAge } from '@backline/service';
import { storageUnavailable } from '@backline/service/postgres';
import { searchText } from '@backline/service/subgraph';
import { withNamedAlbums } from '../domain/named-album.ts';
import { bestFirst, exactFirst, inTurn } from '../domain/ranking.ts';
import { readText, type Text } from '../domain/search-terms.ts';
import { type Item, isKind, MUSIC_KINDS } from '../models.ts';
import { STORE_CANDIDATES } from '../store/reads.ts';
import type { Store } from '../store/store.ts';
import type { Items } from './items.ts';
import { RecentItems } from './recent-items.ts';

const MOST_RECENT = 5000;

/** Type-ahead from the store or, without one, from the latest items in memory. */
export class Suggestions {
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #recent = new RecentItems(MOST_RECENT);

  constructor(items: Items, store: Store | undefined) {
    this.#items = items;
    this.#store = store;
    items.onLearn((learnt) => this.#recent.add(learnt.filter(({ kind }) => kind !== 'PODCAST')));
  }

  async for({ text: typed, limit }: { text: string; limit: number }): Promise<Item[]> {
    const text = readText(searchText('text', typed));
    const held = (await this.#fromStore(text, Math.max(limit, STORE_CANDIDATES))) ?? this.#fromMemory(text);
    const found = withNamedAlbums(text, held);
    const byKind = MUSIC_KINDS.map((kind) => bestFirst(text, found.filter(isKind(kind))));
    // The very next search may teach the catalog more.
    if (found.length < limit) limitMaxAge(0);
    return exactFirst(text, inTurn(byKind)).slice(0, limit);
  }

  async #fromStore(text: Text, limit: number): Promise<Item[] | undefined> {
    const lists = await Promise.all(MUSIC_KINDS.map((kind) => this.#store?.search(kind, text, limit)));
    return lists.every((list) => list !== undefined) ? lists.flat().map(({ value }) => value) : undefined;
  }

  #fromMemory(text: Text): Item[] {
    const found = this.#items.withoutDropped(this.#recent.search(text));
    if (!this.#store) return found;
    if (found.length === 0) throw storageUnavailable();
    addWarning({ code: 'STORAGE_UNAVAILABLE', upstream: 'postgres' });
    return found;
  }
}
