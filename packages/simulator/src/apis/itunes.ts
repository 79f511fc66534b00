import type { SampleData } from '../data/model.ts';
import { type Api, type ApiRequest, type ApiResponse, json, NOT_FOUND, page } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';
import { lookerUp } from './itunes-lookup.ts';
import type { Row } from './itunes-rows.ts';
import { MAX_LIMIT, type Shelf, searcher } from './itunes-search.ts';
import { byStorefront } from './itunes-storefronts.ts';

/** Ways in which the real API might differ from our reading of it, as no recording settles them. */
export interface ItunesOptions {
  /** What `entity=album,song` gets: both kinds (the default), a 400, or the first kind alone. */
  combinedEntities?: 'mixed' | 'refused' | 'first-only' | undefined;
  /** Cuts a look-up's whole response at this many rows. */
  maxLookupRows?: number | undefined;
}

type Query = ApiRequest['query'];

const CONTENT_TYPE = { 'content-type': 'text/javascript; charset=utf-8' };
const THROTTLED: ApiResponse = { status: 403, body: '', headers: { 'cache-control': 'no-store' } };

const SHELVES_BY_ENTITY = new Map<string, Shelf[]>([
  ['musicArtist', ['artists']],
  ['allArtist', ['artists', 'filmMakers']],
  ['album', ['albums']],
  ['song', ['songs']],
  ['musicTrack', ['songs']],
  ['podcast', ['podcasts']],
  ['movie', ['films']],
]);
const SHELVES_BY_MEDIA = new Map<string, Shelf[]>([
  ['all', ['films', 'songs', 'podcasts']],
  ['music', ['songs']],
  ['podcast', ['podcasts']],
  ['movie', ['films']],
]);

function results(rows: Row[]): ApiResponse {
  const lines = rows.map((row) => JSON.stringify(row)).join(', \n');
  const body = `\n\n\n{\n "resultCount":${rows.length},\n "results": [\n${lines}]\n}\n\n\n`;
  return { status: 200, body, headers: { ...CONTENT_TYPE, 'cache-control': 'max-age=86400' } };
}

function invalid(key: string): ApiResponse {
  const queryParameters = {
    output: 'json',
    callback: 'A function to wrap the results in',
    country: 'A two-letter store code',
    limit: 'How many results to give',
    term: 'What to search for',
    lang: 'A two-letter language code',
  };
  return json({ errorMessage: `Invalid value(s) for key(s): [${key}]`, queryParameters }, 400, CONTENT_TYPE);
}

function invalidKey(
  { country = 'US', media = 'all', id }: Query,
  entities: string[],
  options: ItunesOptions,
): string | undefined {
  if (!/^[a-z]{2}$/i.test(country)) return 'country';
  if (!SHELVES_BY_MEDIA.has(media)) return 'mediaType';
  const isRefused = entities.length > 1 && options.combinedEntities === 'refused';
  if (isRefused || !entities.every((entity) => SHELVES_BY_ENTITY.has(entity))) return 'resultEntity';
  return id && !/^\d+(,\d+)*$/.test(id) ? 'itunesId' : undefined;
}

function limitOf({ limit }: Query): number {
  return Number(limit) >= 1 ? Math.min(Math.floor(Number(limit)), MAX_LIMIT) : 50;
}

export function itunes(data: SampleData, mediaOrigin: string, options: ItunesOptions = {}): Api {
  const storefront = byStorefront(data, (stock) => ({
    search: searcher(stock, mediaOrigin),
    lookUp: lookerUp(stock, mediaOrigin),
  }));
  // Indexing a large catalog would hold up the first call.
  storefront('US');
  const minute = new RateWindow(20, 60_000);

  /** `offset` does nothing. */
  function rowsFor(path: string, query: Query, entities: string[]): Row[] {
    const { term = '', media = 'all', id, sort, country = 'US' } = query;
    const { search, lookUp } = storefront(country);
    const limit = limitOf(query);
    if (path === '/lookup') {
      const ids = id?.split(',').map(Number) ?? [];
      return lookUp({ ids, entities, limit, isRecentFirst: sort === 'recent' }).slice(0, options.maxLookupRows);
    }
    const shelves = entities.flatMap((entity) => SHELVES_BY_ENTITY.get(entity) ?? []);
    return search(term, entities.length > 0 ? shelves : (SHELVES_BY_MEDIA.get(media) ?? []), limit);
  }

  return {
    answer({ path, query }) {
      if (path !== '/search' && path !== '/lookup') return NOT_FOUND;
      const entities = query.entity?.split(',') ?? [];
      const key = invalidKey(query, entities, options);
      if (key) return invalid(key);
      return results(rowsFor(path, query, options.combinedEntities === 'first-only' ? entities.slice(0, 1) : entities));
    },
    refusals: {
      403: () => THROTTLED,
      429: () => ({ ...THROTTLED, status: 429 }),
      quota: () => ({ ...THROTTLED, body: results([]).body }),
      html: () => page('[newNullResponse]', 200),
    },
    throttle: () => (minute.admits() ? undefined : THROTTLED),
  };
}
