import { nameKey } from '@backline/music';
import { createLoader, type Loader } from '@backline/upstream';
import DataLoader from 'dataloader';
import type { CatalogRuntime } from './config.ts';
import {
  ALL_KINDS,
  type AlbumModel,
  type ArtistModel,
  type Item,
  type PodcastModel,
  type SongModel,
} from './models.ts';
import { knownNames } from './repositories/artist-names.ts';
import type { WorkKind, WorkOrder } from './repositories/discography.ts';
import { type ListAnswer, ListReader, once } from './repositories/list-reader.ts';
import { findParent, type ParentKey } from './repositories/relations.ts';
import type { SearchKey, SearchReader } from './repositories/search.ts';
import type { Storefront } from './repositories/storefront.ts';
import { type Address, type Storefronts, soldIn } from './repositories/storefronts.ts';

interface WorksKey extends Address {
  kind: WorkKind;
  order: WorkOrder;
  /** How many are enough. */
  need: number;
}

export interface Loaders {
  artist: Loader<ParentKey, ArtistModel | null>;
  album: Loader<ParentKey, AlbumModel | null>;
  song: Loader<Address, SongModel | null>;
  podcast: Loader<Address, PodcastModel | null>;
  item: Loader<Address, Item | null>;
  knownName: Loader<string, string | null>;
  works: Loader<WorksKey, ListAnswer>;
  albumSongs: Loader<Address, ListAnswer>;
  search: Loader<SearchKey, ListAnswer>;
}

export function createLoaders(runtime: CatalogRuntime, storefronts: Storefronts): Loaders {
  // The fields that want one artist's, album's or text's lists share a reader, which puts their kinds in one call.
  const lists = new Map<string, ListReader>();
  const searches = new Map<string, SearchReader>();
  const worksOf = ({ country, works }: Storefront, id: string, order: WorkOrder = 'STORE'): ListReader =>
    once(
      lists,
      `${country} ${order} ${id}`,
      () => new ListReader(order === 'STORE' ? works.of(id) : works.newestOf(id)),
    );
  const songsOf = ({ country, albumSongs }: Storefront, id: string): ListReader =>
    once(lists, `${country} ${id}`, () => new ListReader(albumSongs.of(id)));
  const markedAs = ({ storefront }: Address, answer: ListAnswer): ListAnswer =>
    storefront ? { ...answer, items: answer.items.map((item) => soldIn(storefront, item)) } : answer;

  return {
    artist: createLoader(runtime, (key) =>
      storefronts.find(['ARTIST'], key, (from) => findParent(from.items, 'ARTIST', key, () => worksOf(from, key.id))),
    ),
    album: createLoader(runtime, (key) =>
      storefronts.find(['ALBUM'], key, (from) => findParent(from.items, 'ALBUM', key, () => songsOf(from, key.id))),
    ),
    song: createLoader(runtime, (key) => storefronts.find(['SONG'], key)),
    podcast: createLoader(runtime, (key) => storefronts.find(['PODCAST'], key)),
    item: createLoader(runtime, (key) => storefronts.find(ALL_KINDS, key)),
    knownName: new DataLoader((ids) => knownNames(storefronts, ids)),
    works: createLoader(runtime, async (key) =>
      markedAs(key, await worksOf(storefronts.get(key.storefront), key.id, key.order).read(key)),
    ),
    albumSongs: createLoader(runtime, async (key) =>
      markedAs(key, await songsOf(storefronts.get(key.storefront), key.id).read({ kind: 'SONG', need: Infinity })),
    ),
    search: createLoader(runtime, (key) =>
      once(searches, nameKey(key.text), () => storefronts.get().search.reader(key.text))(key),
    ),
  };
}
