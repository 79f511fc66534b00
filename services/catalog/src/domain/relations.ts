import { MAX_LIST_SIZE } from '@backline/service';
import { type AlbumModel, type ItemOf, isKind, type Kind, type SongModel } from '../models.ts';
import type { Items } from './items.ts';
import { type ListReader, orFailure } from './list-reader.ts';

export interface AlbumTracks {
  songs: SongModel[];
  isComplete: boolean;
}

/** An artist or album. One that is not held comes with the call for its children, which has its row at the top. */
export async function withChildren<Parent extends 'ARTIST' | 'ALBUM'>(
  items: Items,
  kind: Parent,
  id: string,
  children: readonly Kind[],
  readerOf: (id: string) => ListReader,
): Promise<ItemOf<Parent> | null> {
  const held = await items.held(kind, id);
  if (held !== undefined) return held;
  const answers = await Promise.all(
    children.map((child) => readerOf(id).read({ kind: child, need: 1, isEssential: true })),
  );
  const rows = answers.flatMap(({ listing }) => listing?.items ?? []);
  const parent = rows.filter((row) => row.id === id).find(isKind(kind));
  const failure = answers.find((answer) => answer.failure)?.failure;
  if (!parent && failure) throw failure;
  return parent ?? items.fetch(kind, id);
}

export async function artistWorks<Wanted extends Kind>(
  reader: ListReader,
  kind: Wanted,
  limit: number,
): Promise<ItemOf<Wanted>[]> {
  const answer = await reader.read({ kind, need: limit });
  return orFailure(answer.items.filter(isKind(kind)).slice(0, limit), [answer]);
}

function inPlayingOrder(a: SongModel, b: SongModel): number {
  const last = Number.MAX_SAFE_INTEGER;
  return (a.discNumber ?? 1) - (b.discNumber ?? 1) || (a.trackNumber ?? last) - (b.trackNumber ?? last);
}

export async function albumTracks(reader: ListReader): Promise<AlbumTracks> {
  const answer = await reader.read({ kind: 'SONG', need: Infinity });
  const songs = orFailure(answer.items.filter(isKind('SONG')).sort(inPlayingOrder), [answer]);
  const { listing } = answer;
  return {
    songs,
    isComplete: listing !== undefined && !listing.hasGaps && songs.length > 0 && songs.length <= MAX_LIST_SIZE,
  };
}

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
    ...unknown,
  };
}
