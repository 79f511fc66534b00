import { type AlbumModel, distinct, type Item, isKind, type SongModel } from '../models.ts';
import { matches, searchWords, type Text } from './search-terms.ts';

/** The fields of its album that a song's own row gives. */
export const NAMED_BY_SONG: ReadonlySet<string> = new Set([
  'id',
  'name',
  'credit',
  'artwork',
  'explicit',
  'songs',
  'isComplete',
]);

/** A song's album, with the fields in `NAMED_BY_SONG` and null for the rest. */
export function albumNamedBy({
  albumId,
  album,
  albumCredit,
  albumExplicit,
  artworkUrl,
  storefront,
}: SongModel): AlbumModel | undefined {
  if (!albumId || !album) return undefined;
  const unknown = { url: null, genre: null, artistId: null, releaseDate: null, trackCount: null };
  return {
    kind: 'ALBUM',
    id: albumId,
    name: album,
    credit: albumCredit,
    artworkUrl,
    explicit: albumExplicit,
    storefront,
    ...unknown,
  };
}

export function albumsNamedBy(items: readonly Item[]): AlbumModel[] {
  return distinct(items.filter(isKind('SONG')).flatMap((song) => albumNamedBy(song) ?? []));
}

/** Adds the albums that match a search and have no row of their own, from the songs that it found. */
export function withNamedAlbums(text: Text, found: readonly Item[]): Item[] {
  const known = new Set(found.filter(isKind('ALBUM')).map(({ id }) => id));
  return [
    ...found,
    ...albumsNamedBy(found).filter((album) => !known.has(album.id) && matches(text, searchWords(album))),
  ];
}
