import { addDays, addWarning, utcDate } from '@backline/service';
import type { ItunesClient, WorksWindow } from '../clients/itunes.ts';
import { newestFirst } from '../domain/orders.ts';
import { type AlbumModel, distinct, type Item, isKind, type Listing } from '../models.ts';
import type { Store } from '../store/store.ts';
import { lookUpGroups, ROWS_PER_CALL } from './batch-lookup.ts';
import { OVER_BUDGET, orFailure, upstreamFailure } from './fallbacks.ts';
import { type Items, isStoreId } from './items.ts';
import type { ListAnswer } from './list-reader.ts';
import { type Call, Listings } from './listings.ts';

const NEW_FOR_DAYS = 90;
const WINDOW: WorksWindow = { kinds: ['ALBUM'], limit: 20, isNewestFirst: true };
const ARTISTS_PER_CALL = ROWS_PER_CALL / WINDOW.limit;
/** However many artists one listener follows, a request leaves most of the minute's budget to other visitors. */
const MOST_ARTISTS_ASKED = 5 * ARTISTS_PER_CALL;

function newAlbums(items: readonly Item[]): AlbumModel[] {
  const since = addDays(utcDate(), -NEW_FOR_DAYS);
  return items.filter(isKind('ALBUM')).filter(({ releaseDate }) => (releaseDate ?? '') >= since);
}

/** Artists' recent and announced albums. Each artist's are kept apart, so listeners who follow the same one share them. */
export class NewReleases {
  readonly #itunes: ItunesClient;
  readonly #items: Items;
  readonly #listings: Listings;
  readonly #load: (artistId: string) => Promise<Listing>;

  constructor(itunes: ItunesClient, items: Items, store: Store | undefined) {
    this.#itunes = itunes;
    this.#items = items;
    this.#listings = new Listings('new-releases', itunes, items, store, { keepsEmpty: true });
    this.#load = itunes.upstream.batcher({ maxSize: ARTISTS_PER_CALL, load: (ids) => this.#loadBatch(ids) });
  }

  /** Newest first. With too many artists to ask about, those at the front are asked and the rest get a warning. */
  async of(artistIds: readonly string[], limit: number): Promise<AlbumModel[]> {
    const calls = artistIds.filter(isStoreId).map((id): Call => ({ key: id, load: () => this.#load(id) }));
    const held = await Promise.all(calls.map((call) => this.#listings.recall(call)));
    const unknown = calls.filter((_, index) => !held[index]);
    const wanted = [...calls.filter((_, index) => held[index]), ...unknown.slice(0, MOST_ARTISTS_ASKED)];
    if (unknown.length > MOST_ARTISTS_ASKED) addWarning(OVER_BUDGET);

    const answers = await Promise.all(
      wanted.map(
        (call): Promise<ListAnswer> =>
          this.#listings.get(call).catch((error) => ({ items: [], failure: upstreamFailure(error) })),
      ),
    );
    const albums = newAlbums(distinct(answers.flatMap(({ items }) => items)));
    return orFailure(albums.sort(newestFirst).slice(0, limit), answers);
  }

  /** Older albums are not kept: nobody has asked for them, and thousands of artists' would crowd out what is in use. */
  async #loadBatch(artistIds: readonly string[]): Promise<(Listing | Error)[]> {
    const outcomes = await lookUpGroups(artistIds, (ids) => this.#itunes.lookupWorks(ids, WINDOW));
    return outcomes.map((group) => {
      if (group instanceof Error) return group;
      const rows = group?.items ?? [];
      const items = newAlbums(rows);
      this.#items.learn([...rows.filter(isKind('ARTIST')), ...items]);
      return { items, cutKinds: [] };
    });
  }
}
