import { MAX_LIST_SIZE } from '@backline/service';
import { UpstreamError, withPriority } from '@backline/upstream';
import { type AlbumModel, type ArtistModel, type ItemOf, isKind, type Kind, type SongModel } from '../models.ts';
import type { Items } from './items.ts';
import { type ListReader, orFailure } from './list-reader.ts';
import { albumsNamedBy } from './named-album.ts';

export interface ParentKey {
  id: string;
  /** The kinds that the query goes on to ask for, which one call can bring with their parent. */
  children: readonly Kind[];
}

type Readers = (id: string) => ListReader;

export interface AlbumTracks {
  songs: SongModel[];
  isComplete: boolean;
}

/** For an artist or album that is not held. The call for its children has its row at the top. */
async function fetchWithChildren<Parent extends 'ARTIST' | 'ALBUM'>(
  items: Items,
  kind: Parent,
  { id, children }: ParentKey,
  reader: ListReader,
): Promise<ItemOf<Parent> | null> {
  const answers = await Promise.all(children.map((child) => reader.read({ kind: child, need: 1, isEssential: true })));
  const rows = answers.flatMap(({ listing }) => listing?.items ?? []);
  const parent = rows.filter((row) => row.id === id).find(isKind(kind));
  const failure = answers.find((answer) => answer.failure)?.failure;
  if (!parent && failure) throw failure;
  return parent ?? items.fetch(kind, id);
}

async function storesEach(reader: ListReader, kinds: readonly Kind[]): Promise<boolean> {
  const stored = await Promise.all(kinds.map((kind) => reader.stored(kind, 1)));
  return stored.every((items) => items.length > 0);
}

export async function findArtist(items: Items, key: ParentKey, readers: Readers): Promise<ArtistModel | null> {
  const held = await items.held('ARTIST', key.id);
  if (held !== undefined) return held;
  const reader = readers(key.id);
  // The store can stand in for the works, and a plain look-up has room for other artists' rows.
  const isRowEnough = key.children.length > 0 && items.isBudgetLow && (await storesEach(reader, key.children));
  return isRowEnough ? items.fetch('ARTIST', key.id) : fetchWithChildren(items, 'ARTIST', key, reader);
}

/** When iTunes cannot be asked, an album that is known only from its songs' rows is given as they describe it. */
export async function findAlbum(items: Items, key: ParentKey, readers: Readers): Promise<AlbumModel | null> {
  const held = await items.held('ALBUM', key.id);
  if (held !== undefined) return held;
  const reader = readers(key.id);
  const named = async (): Promise<AlbumModel[]> => albumsNamedBy(await reader.stored('SONG', 1));
  const isOptional = key.children.length > 0 && (await named()).length > 0;
  try {
    return await withPriority(isOptional ? 'optional' : 'essential', () =>
      fetchWithChildren(items, 'ALBUM', key, reader),
    );
  } catch (failure) {
    if (!(failure instanceof UpstreamError)) throw failure;
    return orFailure(await named(), [{ failure }])[0] ?? null;
  }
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
