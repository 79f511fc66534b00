import { unescape as percentDecoded } from 'node:querystring';
import {
  type AlbumModel,
  type ArtistModel,
  albumIdOf,
  artistIdOf,
  distinct,
  type Item,
  isKind,
  type Kind,
  type SongModel,
} from '../models.ts';
import { matches } from './matching.ts';
import type { Text } from './text.ts';

const JOINT_CREDIT = /[&,;、×・]| (?:[+/x]|and|with|vs\.?|f(?:ea)?t\.?|featuring) /i;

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
    isPartial: true,
    ...unknown,
  };
}

export function albumsNamedBy(items: readonly Item[]): AlbumModel[] {
  return distinct(items.filter(isKind('SONG')).flatMap((song) => albumNamedBy(song) ?? []));
}

const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** An artist's page is at `/artist/NAME/ID`. */
function isPageOf(credit: string, url: string): boolean {
  const slug = /\/artist\/([^/]+)\/[^/]+$/.exec(url)?.[1];
  return slug !== undefined && lettersOf(percentDecoded(slug)) === lettersOf(credit);
}

/**
 * The artist whom a song or album is filed under, if its credit names them alone. The address of their page tells, and
 * for a song with none, such as one that an earlier release stored, the look of the credit.
 */
function artistNamedBy({ kind, artistId, artistUrl, credit }: SongModel | AlbumModel): ArtistModel | undefined {
  const isAlone = artistUrl ? isPageOf(credit, artistUrl) : kind === 'SONG' && !JOINT_CREDIT.test(credit);
  if (!artistId || !isAlone) return undefined;
  return { kind: 'ARTIST', id: artistId, name: credit, url: artistUrl ?? null, genre: null, isPartial: true };
}

export function artistsNamedBy(items: readonly Item[]): ArtistModel[] {
  return distinct(items.flatMap((item) => ('credit' in item && artistNamedBy(item)) || []));
}

/** The artists or albums that match a search and are known only from the rows that it found. */
export function namedMatches(kind: Kind, text: Text, found: readonly Item[]): Item[] {
  if (kind !== 'ARTIST' && kind !== 'ALBUM') return [];
  const known = new Set(found.filter(isKind(kind)).map(({ id }) => id));
  const naming = found.filter((item) => !known.has((kind === 'ALBUM' ? albumIdOf(item) : artistIdOf(item)) ?? ''));
  const named: Item[] = kind === 'ALBUM' ? albumsNamedBy(naming) : artistsNamedBy(naming);
  return named.filter((item) => matches(text, item));
}
