import type { ItunesClient } from '../clients/itunes.ts';
import { albumIdOf, type Dated, type Item, isKind, type Listing, type SongModel, WIDEST_WINDOW } from '../models.ts';
import type { Store } from '../store/store.ts';
import { lookUpGroups } from './batch-lookup.ts';
import type { Items } from './items.ts';
import type { Subject } from './list-reader.ts';
import { Listings } from './listings.ts';

const ALBUMS_PER_LOOKUP = 50;

/** Whether every disc that the songs mention has all the songs that they count for it. */
function fillsEveryDisc(songs: readonly SongModel[]): boolean {
  const discs = Map.groupBy(songs, ({ discNumber }) => discNumber);
  return songs.every(
    ({ discNumber, discCount, discTrackCount }) =>
      discCount === discs.size && discs.get(discNumber)?.length === discTrackCount,
  );
}

/** Whether the songs' own counts speak of tracks or discs that are not here. */
function implyMore(songs: readonly SongModel[], tracks: number): boolean {
  // Videos can have a disc to themselves.
  const discs = new Set(songs.map(({ discNumber }) => discNumber)).size + tracks - songs.length;
  return songs.some(({ discCount, discTrackCount }) => (discCount ?? 0) > discs || (discTrackCount ?? 0) > tracks);
}

/** Whether one album's items, gathered from any responses, are provably all of its songs. */
function areAllSongs(items: readonly Item[]): boolean {
  const songs = items.filter(isKind('SONG'));
  // A song that iTunes has listed again under a new id would make up the number.
  const places = new Set(songs.map(({ discNumber, trackNumber }) => `${discNumber} ${trackNumber}`));
  if (songs.length === 0 || songs.length > WIDEST_WINDOW || places.size < songs.length) return false;
  if (implyMore(songs, songs.length)) return false;
  return items.find(isKind('ALBUM'))?.trackCount === songs.length || fillsEveryDisc(songs);
}

/** Albums' songs. An album whose songs have all come with other responses costs no call. */
export class AlbumSongs {
  readonly #itunes: ItunesClient;
  readonly #items: Items;
  readonly #store: Store | undefined;
  readonly #listings: Listings;
  readonly #loadShared: (albumId: string) => Promise<Listing>;

  constructor(itunes: ItunesClient, items: Items, store: Store | undefined) {
    this.#itunes = itunes;
    this.#items = items;
    this.#store = store;
    this.#listings = new Listings('album-songs', itunes, items, store);
    this.#loadShared = itunes.upstream.batcher({ maxSize: ALBUMS_PER_LOOKUP, load: (ids) => this.#load(ids) });
    items.onLearn((learnt) => {
      for (const [albumId, own] of Map.groupBy(learnt, albumIdOf)) {
        if (albumId && areAllSongs(own)) this.#listings.set(albumId, { items: own, cutKinds: [] });
      }
    });
  }

  of(albumId: string): Subject {
    let reading: Promise<Dated<Item>[] | undefined> | undefined;
    const inStore = async (): Promise<Dated<Item>[]> => {
      reading ??= this.#store?.album(albumId);
      return (await reading) ?? [];
    };
    return {
      listings: this.#listings,
      shared: () => ({
        key: albumId,
        load: () => this.#loadShared(albumId),
        derive: async () => {
          const stored = await inStore();
          const items = stored.map(({ value }) => value);
          if (!areAllSongs(items)) return undefined;
          return { value: { items, cutKinds: [] }, fetchedAt: Math.min(...stored.map(({ fetchedAt }) => fetchedAt)) };
        },
        mostItems: Infinity,
      }),
      widest: () => ({ key: `${albumId} alone`, load: () => this.#loadAlone(albumId) }),
      stored: async (kind) => this.#items.serve(await inStore()).filter(isKind(kind)),
      wouldDo: (items) => items.some(isKind('SONG')),
    };
  }

  async #loadAlone(albumId: string): Promise<Listing> {
    const [listing] = await this.#load([albumId]);
    if (!listing || listing instanceof Error) throw listing;
    return listing;
  }

  async #load(albumIds: readonly string[]): Promise<(Listing | Error)[]> {
    const outcomes = await lookUpGroups(albumIds, (ids) => this.#itunes.lookupAlbumSongs(ids));
    return albumIds.map((id, index): Listing | Error => {
      const group = outcomes[index];
      if (group instanceof Error) return group;
      if (!group) {
        this.#items.drop({ kind: 'ALBUM', id });
        return { items: [], cutKinds: [] };
      }
      const { items, count, unreadable, mayBeCut } = group;
      this.#items.learn(items);
      const album = items.find(isKind('ALBUM'));
      const tracks = count - Number(album !== undefined);
      const isShort = album?.trackCount ? tracks < album.trackCount : mayBeCut || tracks >= WIDEST_WINDOW;
      const hasGaps = isShort || unreadable > 0 || implyMore(items.filter(isKind('SONG')), tracks);
      // Only a call of its own tells tracks that iTunes withholds from tracks that a batch lost.
      const mayBeLost = hasGaps && albumIds.length > 1 && tracks < WIDEST_WINDOW;
      return { items, cutKinds: mayBeLost ? ['SONG'] : [], hasGaps };
    });
  }
}
