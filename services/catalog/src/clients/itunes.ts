import { expectJson, Fault, HOUR, retryAfterMs, SECOND, Upstream, type UpstreamResponse } from '@backline/upstream';
import type { CatalogRuntime } from '../config.ts';
import { distinct, type Item, type Kind, type Rows, WIDEST_WINDOW } from '../models.ts';
import { itunesBody, itunesRow, ownId, rowsByAlbum, rowsByArtist } from './itunes-rows.ts';

const ENTITIES: Record<Kind, string> = { ARTIST: 'musicArtist', ALBUM: 'album', SONG: 'song', PODCAST: 'podcast' };
const REFUSAL_STATUSES = [400, 404, 422];

type Path = '/search' | '/lookup';

/** Which of each artist's works a call asks for. */
export interface WorksWindow {
  kinds: Kind[];
  limit: number;
  isNewestFirst?: boolean;
}

/** In the order of the response. An id that has no row is left out. */
export type RowsById = Map<string | null, Rows>;

function rowsOf(response: UpstreamResponse): unknown[] {
  // iTunes throttles with 403, at times with a body that looks like "no results".
  if (response.status === 403) throw new Fault('throttled', 'status 403', { retryAfterMs: retryAfterMs(response) });
  return expectJson(response, itunesBody).results;
}

/** One for all storefronts, as they may well share a rate limit. */
export function itunesUpstream(runtime: CatalogRuntime): Upstream {
  return new Upstream(runtime, {
    name: 'itunes',
    label: 'iTunes',
    baseUrl: runtime.settings.ITUNES_URL,
    ratePerMinute: runtime.settings.ITUNES_RATE_PER_MINUTE,
    timeoutMs: 6 * SECOND,
    // A turn in the budget is often only seconds away, and is worth waiting for.
    maxWaitMs: 8 * SECOND,
    concurrency: 8,
    // Each try spends a twentieth of the minute's budget.
    retries: 1,
    maxReplyBytes: 8 * 1024 * 1024,
  });
}

/**
 * The calls that one storefront offers, with no caching or batching. Asking for several kinds in one call is
 * undocumented, so such a call gives undefined if iTunes refuses it.
 */
export class ItunesClient {
  readonly upstream: Upstream;
  readonly country: string;
  readonly #logger: CatalogRuntime['logger'];
  readonly #refusedUntil: Record<Path, number> = { '/search': 0, '/lookup': 0 };

  constructor(upstream: Upstream, country: string, logger: CatalogRuntime['logger']) {
    this.upstream = upstream;
    this.country = country;
    this.#logger = logger;
  }

  /** False for an hour after a refusal. */
  combinesKinds(path: Path): boolean {
    return this.#refusedUntil[path] <= Date.now();
  }

  /** Always the widest window: `offset` does nothing, and the order changes with `limit`. */
  search(kinds: readonly Kind[], term: string): Promise<Rows | undefined> {
    const media = kinds.includes('PODCAST') ? 'podcast' : 'music';
    return this.#list('/search', kinds, { term, media, limit: WIDEST_WINDOW }, (rows) => this.#read(rows));
  }

  /** Items of any kind, in no order, and the ids that have no row at all. */
  lookup(ids: readonly string[]): Promise<{ items: Item[]; absent: Set<string> }> {
    return this.upstream.read({
      path: '/lookup',
      query: { id: ids.join(','), country: this.country },
      interpret: (response) => {
        const rows = rowsOf(response);
        return { items: this.#read(rows).items, absent: new Set(ids).difference(new Set(rows.map(ownId))) };
      },
    });
  }

  /** By album id: the album, and its tracks. */
  lookupAlbumSongs(ids: readonly string[]): Promise<RowsById | undefined> {
    const query = { id: ids.join(','), limit: WIDEST_WINDOW };
    return this.#list('/lookup', ['SONG'], query, (rows) => this.#readGroups(rows, rowsByAlbum));
  }

  /** By artist id: the artist, and their songs and albums. */
  async lookupWorks(ids: readonly string[], window: WorksWindow): Promise<RowsById | undefined> {
    const { kinds, limit, isNewestFirst } = window;
    const query = { id: ids.join(','), limit, ...(isNewestFirst && { sort: 'recent' }) };
    const response = await this.#list('/lookup', kinds, query, (rows) => ({
      groups: this.#readGroups(rows, rowsByArtist),
      rowIds: new Set(rows.map(ownId)),
    }));
    if (!response) return undefined;
    // An id of another kind has no artist's row, so its rows would pass for those of the artist before it.
    const artistIds = ids.filter((id) => response.groups.has(id) || !response.rowIds.has(id));
    if (artistIds.length === ids.length) return response.groups;
    return artistIds.length > 0 ? this.lookupWorks(artistIds, window) : new Map();
  }

  async #list<Result>(
    path: Path,
    kinds: readonly Kind[],
    query: Record<string, string | number>,
    shape: (rows: unknown[]) => Result,
  ): Promise<Result | undefined> {
    const isCombined = kinds.length > 1;
    if (isCombined && !this.combinesKinds(path)) return undefined;
    return this.upstream.read({
      path,
      query: { ...query, entity: kinds.map((kind) => ENTITIES[kind]).join(','), country: this.country },
      interpret: (response) => {
        if (!isCombined || !REFUSAL_STATUSES.includes(response.status)) return shape(rowsOf(response));
        this.#refusedUntil[path] = Date.now() + HOUR;
        this.#logger.warn(
          { event: 'combined-entities-refused', upstream: 'itunes', path },
          'iTunes refused several entities in one call, so each kind costs a call for the next hour',
        );
        return undefined;
      },
    });
  }

  #read(rows: readonly unknown[]): Rows {
    const valid = this.upstream.validRows(rows, itunesRow);
    const items = distinct(valid.filter((item) => item !== null));
    return { items, count: rows.length, unreadable: rows.length - valid.length };
  }

  #readGroups(rows: readonly unknown[], group: typeof rowsByArtist): RowsById {
    const groups = [...group(rows)].filter(([id]) => id !== null);
    // Rows that belong to no id mean a changed API if they are unreadable, and another kind of thing if they are not.
    if (groups.length === 0) this.#read(rows);
    return new Map(groups.map(([id, own]) => [id, this.#read(own)]));
  }
}
