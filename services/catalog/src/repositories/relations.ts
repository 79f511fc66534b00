import { MAX_LIST_SIZE } from '@backline/service';
import { withPriority } from '@backline/upstream';
import { albumsNamedBy, artistsNamedBy } from '../domain/named-items.ts';
import { inPlayingOrder } from '../domain/orders.ts';
import { type ItemOf, isKind, type Kind, type SongModel } from '../models.ts';
import { orFailure, upstreamFailure } from './fallbacks.ts';
import type { Items } from './items.ts';
import type { ListAnswer, ListReader } from './list-reader.ts';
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

/** An artist or album. If its songs' rows name it, its call gives way to more urgent ones, and they then describe it. */
export async function findParent<Parent extends 'ARTIST' | 'ALBUM'>(
  items: Items,
  kind: Parent,
  key: ParentKey,
  openReader: () => ListReader,
): Promise<ItemOf<Parent> | null> {
  const held = await items.held(kind, key.id);
  if (held !== undefined) return held;
  const reader = openReader();
  const named = async (): Promise<ItemOf<Parent>[]> => {
    const songs = await reader.stored('SONG', 1);
    return [...artistsNamedBy(songs), ...albumsNamedBy(songs)].filter(isKind(kind));
  };
  const isOptional = key.children.length > 0 && (await named()).length > 0;
  try {
    return await withPriority(isOptional ? 'optional' : 'essential', () => fetchWithChildren(items, kind, key, reader));
  } catch (error) {
    const failure = upstreamFailure(error);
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
