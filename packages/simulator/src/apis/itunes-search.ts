import { Random } from '../data/random.ts';
import { SearchIndex } from '../data/search-index.ts';
import { albumRow, artistRow, FILM, FILM_MAKER, isExplicit, podcastRow, type Row, songRow } from './itunes-rows.ts';
import type { Stock } from './itunes-storefronts.ts';

export type Shelf = 'artists' | 'albums' | 'songs' | 'podcasts' | 'films' | 'filmMakers';

export const MAX_LIMIT = 200;

function shelfOf<Item>(items: Item[], fieldsOf: (item: Item) => string[], rowOf: (item: Item) => Row) {
  const index = new SearchIndex(items, fieldsOf);
  return (term: string): Row[] => index.find(term).slice(0, MAX_LIMIT).map(rowOf);
}

/** Each list's first row, then each one's second, and so on. */
function mix(lists: Row[][]): Row[] {
  return lists
    .flatMap((rows) => rows.map((row, place) => ({ row, place })))
    .sort((a, b) => a.place - b.place)
    .map(({ row }) => row);
}

/** The store's search, which leaves out whatever is explicit. */
export function searcher(data: Stock, origin: string): (term: string, shelves: Shelf[], limit: number) => Row[] {
  const findArtists = shelfOf(data.artists, ({ name, genre }) => [name, genre], artistRow);
  const shelves: Record<Shelf, (term: string) => Row[]> = {
    // The store favours the better known, and here those come first in the data: an exact name gains nothing.
    artists: (term) => findArtists(term).sort((a, b) => Number(a.artistId) - Number(b.artistId)),
    albums: shelfOf(
      data.albums.filter((album) => !isExplicit(album)),
      ({ name, artist }) => [name, artist.name, artist.genre],
      (album) => albumRow(album, origin),
    ),
    songs: shelfOf(
      data.songs.filter((song) => !song.isExplicit),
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
  return (term, chosen, limit) => {
    const rows = mix(chosen.map((shelf) => shelves[shelf](term))).slice(0, limit);
    // Past the best match, the order depends on the limit.
    return limit === MAX_LIMIT ? rows : [...rows.slice(0, 1), ...new Random(limit).shuffle(rows.slice(1))];
  };
}
