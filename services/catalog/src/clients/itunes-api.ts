import { expectJson, Fault, type Reply, retryAfterMs, SECOND, Upstream } from '@backline/upstream';
import type { CatalogRuntime } from '../config.ts';
import type { Item, Kind } from '../models.ts';
import { itunesBody, itunesRow, rowsByArtist } from './itunes-rows.ts';

/** The most rows that iTunes gives for a search, or under one id. */
export const WIDEST_WINDOW = 200;

const SEARCHES: Record<Kind, { media: string; entity: string }> = {
  ARTIST: { media: 'music', entity: 'musicArtist' },
  ALBUM: { media: 'music', entity: 'album' },
  SONG: { media: 'music', entity: 'song' },
  PODCAST: { media: 'podcast', entity: 'podcast' },
};

/** What stands under one artist's row. */
export interface Works {
  items: Item[];
  /** Whether the artist has no more than these. */
  isWhole: boolean;
}

function rowsOf(reply: Reply): unknown[] {
  // iTunes throttles with 403, at times with a body that looks like "no results".
  if (reply.status === 403) throw new Fault('throttled', 'status 403', { retryAfterMs: retryAfterMs(reply) });
  return expectJson(reply, itunesBody).results;
}

/** The calls that iTunes offers, with no caching or batching. */
export class ItunesApi {
  readonly upstream: Upstream;
  readonly #country: string;

  constructor(runtime: CatalogRuntime) {
    const { ITUNES_URL, ITUNES_COUNTRY, ITUNES_RATE_PER_MINUTE } = runtime.settings;
    this.#country = ITUNES_COUNTRY;
    this.upstream = new Upstream(runtime, {
      name: 'itunes',
      label: 'iTunes',
      baseUrl: ITUNES_URL,
      ratePerMinute: ITUNES_RATE_PER_MINUTE,
      timeoutMs: 6 * SECOND,
      concurrency: 8,
      // Each try spends a twentieth of the minute's budget.
      retries: 1,
      maxReplyBytes: 8 * 1024 * 1024,
    });
  }

  /** Always the widest window: `offset` does nothing, and the order changes with `limit`. */
  search(kind: Kind, term: string): Promise<Item[]> {
    return this.#get('/search', { term, ...SEARCHES[kind], limit: WIDEST_WINDOW }, (rows) => this.#items(rows));
  }

  /** Items of any kind, in no order. Unknown ids are left out. */
  lookup(ids: readonly string[]): Promise<Item[]> {
    return this.#get('/lookup', { id: ids.join(',') }, (rows) => this.#items(rows));
  }

  /** The albums and their songs. */
  lookupAlbumSongs(ids: readonly string[]): Promise<Item[]> {
    const query = { id: ids.join(','), entity: 'song', limit: WIDEST_WINDOW };
    return this.#get('/lookup', query, (rows) => this.#items(rows));
  }

  /** By artist id: the artist, and up to `limit` songs or albums. */
  lookupWorks(ids: readonly string[], kind: 'SONG' | 'ALBUM', limit: number): Promise<Map<string | null, Works>> {
    return this.#get('/lookup', { id: ids.join(','), entity: SEARCHES[kind].entity, limit }, (rows) => {
      const works = new Map<string | null, Works>();
      for (const [artistId, group] of rowsByArtist(rows)) {
        works.set(artistId, { items: this.#items(group), isWhole: group.length <= limit });
      }
      return works;
    });
  }

  #get<Result>(
    path: string,
    query: Record<string, string | number>,
    shape: (rows: unknown[]) => Result,
  ): Promise<Result> {
    return this.upstream.read({
      path,
      query: { ...query, country: this.#country },
      interpret: (reply) => shape(rowsOf(reply)),
    });
  }

  #items(rows: readonly unknown[]): Item[] {
    const items = this.upstream.validRows(rows, itunesRow).filter((item) => item !== null);
    return [...new Map(items.map((item) => [`${item.kind} ${item.id}`, item])).values()];
  }
}
