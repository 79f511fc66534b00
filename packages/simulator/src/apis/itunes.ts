import type { Album, SampleData, Song } from '../data/model.ts';
import { Random } from '../data/random.ts';
import { SearchIndex } from '../data/search-index.ts';
import { type Api, type ApiRequest, json, NOT_FOUND, page, type Reply } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';
import { albumRow, artistRow, FILM, FILM_MAKER, podcastRow, type Row, songRow, videoRows } from './itunes-rows.ts';

type Query = ApiRequest['query'];
type Shelf = 'artists' | 'albums' | 'songs' | 'podcasts' | 'films' | 'filmMakers';

const CONTENT_TYPE = { 'content-type': 'text/javascript; charset=utf-8' };
const THROTTLED: Reply = { status: 403, body: '', headers: { 'cache-control': 'no-store' } };
const MAX_LIMIT = 200;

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

function results(rows: Row[]): Reply {
  const lines = rows.map((row) => JSON.stringify(row)).join(', \n');
  const body = `\n\n\n{\n "resultCount":${rows.length},\n "results": [\n${lines}]\n}\n\n\n`;
  return { status: 200, body, headers: { ...CONTENT_TYPE, 'cache-control': 'max-age=86400' } };
}

function invalid(key: string): Reply {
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

function invalidKey({ country = 'US', media = 'all', entity, id }: Query): string | undefined {
  if (!/^[a-z]{2}$/i.test(country)) return 'country';
  if (!SHELVES_BY_MEDIA.has(media)) return 'mediaType';
  if (entity !== undefined && !SHELVES_BY_ENTITY.has(entity)) return 'resultEntity';
  return id && !/^\d+(,\d+)*$/.test(id) ? 'itunesId' : undefined;
}

function limitOf({ limit }: Query): number {
  return Number(limit) >= 1 ? Math.min(Math.floor(Number(limit)), MAX_LIMIT) : 50;
}

function shelfOf<Item>(items: Item[], fieldsOf: (item: Item) => string[], rowOf: (item: Item) => Row) {
  const index = new SearchIndex(items, fieldsOf);
  return (term: string): Row[] => index.find(term).slice(0, MAX_LIMIT).map(rowOf);
}

function searcher(data: SampleData, origin: string): (query: Query) => Row[] {
  const shelves: Record<Shelf, (term: string) => Row[]> = {
    artists: shelfOf(data.artists, ({ name, genre }) => [name, genre], artistRow),
    albums: shelfOf(
      data.albums,
      ({ name, artist }) => [name, artist.name, artist.genre],
      (album) => albumRow(album, origin),
    ),
    songs: shelfOf(
      data.songs,
      ({ name, credit, album }) => [name, credit, album.name, album.artist.genre],
      (song) => songRow(song, origin),
    ),
    podcasts: shelfOf(
      data.podcasts,
      ({ name, publisher }) => [name, publisher],
      (podcast) => podcastRow(podcast, origin),
    ),
    films: shelfOf(
      [FILM],
      (row) => [String(row.trackName)],
      (row) => row,
    ),
    filmMakers: shelfOf(
      [FILM_MAKER],
      (row) => [String(row.artistName)],
      (row) => row,
    ),
  };
  return (query) => {
    const { term = '', media = 'all', entity = '' } = query;
    const limit = limitOf(query);
    const chosen = SHELVES_BY_ENTITY.get(entity) ?? SHELVES_BY_MEDIA.get(media) ?? [];
    const rows = chosen.flatMap((shelf) => shelves[shelf](term)).slice(0, limit);
    // `offset` does nothing, and past the best match the order depends on the limit.
    return limit === MAX_LIMIT ? rows : [...rows.slice(0, 1), ...new Random(limit).shuffle(rows.slice(1))];
  };
}

/** For each id, its own row and then its children's. */
function rowsById(data: SampleData, origin: string): Map<unknown, (query: Query) => Row[]> {
  const byId = new Map<unknown, (query: Query) => Row[]>();
  const albumsOf = Map.groupBy(data.albums, ({ artist }) => artist);
  const credits = data.songs.flatMap((song) => song.artists.map((artist) => ({ artist, song })));
  const creditsOf = Map.groupBy(credits, ({ artist }) => artist);
  const songRows = (songs: Song[]): Row[] => songs.map((song) => songRow(song, origin));
  const trackRows = (album: Album): Row[] => [...songRows(album.songs), ...videoRows(album, origin)];

  for (const artist of data.artists) {
    byId.set(artist.id, ({ entity, sort }) => {
      const songs = entity === 'song' ? (creditsOf.get(artist) ?? []).map(({ song }) => song) : [];
      const albums = entity === 'album' ? (albumsOf.get(artist) ?? []) : [];
      const works = [...songRows(songs), ...albums.map((album) => albumRow(album, origin))];
      if (sort === 'recent') works.sort((a, b) => String(b.releaseDate).localeCompare(String(a.releaseDate)));
      return [artistRow(artist), ...works];
    });
  }
  for (const album of data.albums) {
    byId.set(album.id, ({ entity }) => [albumRow(album, origin), ...(entity === 'song' ? trackRows(album) : [])]);
    for (const video of videoRows(album, origin)) byId.set(video.trackId, () => [video]);
  }
  for (const song of data.songs) byId.set(song.id, () => songRows([song]));
  for (const podcast of data.podcasts) byId.set(podcast.id, () => [podcastRow(podcast, origin)]);
  return byId.set(FILM.trackId, () => [FILM]).set(FILM_MAKER.artistId, () => [FILM_MAKER]);
}

export function itunes(data: SampleData, mediaOrigin: string): Api {
  const search = searcher(data, mediaOrigin);
  const byId = rowsById(data, mediaOrigin);
  const minute = new RateWindow(20, 60_000);

  /** The limit is per id, and the order is not the request's. */
  function lookup(query: Query): Row[] {
    const ids = [...new Set(query.id?.split(',').map(Number))].sort((a, b) => b - a);
    return ids.flatMap(
      (id) =>
        byId
          .get(id)?.(query)
          .slice(0, 1 + limitOf(query)) ?? [],
    );
  }

  return {
    answer({ path, query }) {
      if (path !== '/search' && path !== '/lookup') return NOT_FOUND;
      const key = invalidKey(query);
      return key ? invalid(key) : results(path === '/search' ? search(query) : lookup(query));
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
