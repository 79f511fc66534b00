import { MAX_LIST_SIZE } from '@backline/service';
import { UpstreamError, withPriority } from '@backline/upstream';
import { albumsNamedBy } from '../domain/named-album.ts';
import { inPlayingOrder } from '../domain/orders.ts';
import { type AlbumModel, type ArtistModel, type ItemOf, isKind, type Kind, type SongModel } from '../models.ts';
import type { Items } from './items.ts';
import { type ListAnswer, type ListReader, orFailure } from './list-reader.ts';
import type { Address } from './storefronts.ts';

export interface ParentKey extends Address {
  /** The kinds that the query goes on to ask for, which one call can bring with their parent. */
  children: readonly Kind[];
}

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

export async function findArtist(
  items: Items,
  key: ParentKey,
  openReader: () => ListReader,
): Promise<ArtistModel | null> {
  const held = await items.held('ARTIST', key.id);
  if (held !== undefined) return held;
  const reader = openReader();
  // The store can stand in for the works, and a plain look-up has room for other artists' rows.
  const isRowEnough = key.children.length > 0 && items.isBudgetLow && (await storesEach(reader, key.children));
  return isRowEnough ? items.fetch('ARTIST', key.id) : fetchWithChildren(items, 'ARTIST', key, reader);
}

/** When iTunes cannot be asked, an album that is known only from its songs' rows is given as they describe it. */
export async function findAlbum(
  items: Items,
  key: ParentKey,
  openReader: () => ListReader,
): Promise<AlbumModel | null> {
  const held = await items.held('ALBUM', key.id);
  if (held !== undefined) return held;
  const reader = openReader();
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

export function firstWorks<Wanted extends Kind>(answer: ListAnswer, kind: Wanted, limit: number): ItemOf<Wanted>[] {
  return orFailure(answer.items.filter(isKind(kind)).slice(0, limit), [answer]);
}

export function albumTracks(answer: ListAnswer): AlbumTracks {
  const songs = orFailure(answer.items.filter(isKind('SONG')).sort(inPlayingOrder), [answer]);
  const { listing } = answer;
  return {
    songs,
    isComplete: listing !== undefined && !listing.hasGaps && songs.length > 0 && songs.length <= MAX_LIST_SIZE,
  };
}
