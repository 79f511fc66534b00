import { nameKey } from '@backline/music';
import { createLoader, type Loader } from '@backline/upstream';
import type { CatalogRuntime } from './config.ts';
import type { Catalog } from './domain/catalog.ts';
import { ListReader, once } from './domain/list-reader.ts';
import {
  type AlbumTracks,
  albumTracks,
  artistWorks,
  findAlbum,
  findArtist,
  type ParentKey,
} from './domain/relations.ts';
import type { SearchReader } from './domain/search.ts';
import type { AlbumModel, ArtistModel, SongModel } from './models.ts';

interface WorksKey {
  artistId: string;
  limit: number;
}

export interface Loaders {
  artist: Loader<ParentKey, ArtistModel | null>;
  album: Loader<ParentKey, AlbumModel | null>;
  song: Loader<string, SongModel | null>;
  artistSongs: Loader<WorksKey, SongModel[]>;
  artistAlbums: Loader<WorksKey, AlbumModel[]>;
  albumTracks: Loader<string, AlbumTracks>;
  search(text: string): SearchReader;
}

/** Keeps one value for each key, for as long as the request. */
function memo<Value>(make: (key: string) => Value, keyOf = (key: string) => key): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => once(values, keyOf(key), () => make(key));
}

export function createLoaders(runtime: CatalogRuntime, { items, search, works, albumSongs }: Catalog): Loaders {
  const worksOf = memo((id) => new ListReader(works.of(id)));
  const songsOf = memo((id) => new ListReader(albumSongs.of(id)));
  return {
    artist: createLoader(runtime, (key) => findArtist(items, key, worksOf)),
    album: createLoader(runtime, (key) => findAlbum(items, key, songsOf)),
    song: createLoader(runtime, (id) => items.get('SONG', id)),
    artistSongs: createLoader(runtime, ({ artistId, limit }) => artistWorks(worksOf(artistId), 'SONG', limit)),
    artistAlbums: createLoader(runtime, ({ artistId, limit }) => artistWorks(worksOf(artistId), 'ALBUM', limit)),
    albumTracks: createLoader(runtime, (id) => albumTracks(songsOf(id))),
    search: memo((text) => search.reader(text), nameKey),
  };
}
