import { createLoader, type Loader } from '@backline/upstream';
import type { ItunesClient } from './clients/itunes.ts';
import type { CatalogRuntime } from './config.ts';
import type { AlbumModel, ArtistModel, ItemOf, Kind, SongModel } from './models.ts';

interface WorksKey {
  artistId: string;
  limit: number;
}

export interface Loaders {
  artist: Loader<string, ArtistModel | null>;
  song: Loader<string, SongModel | null>;
  album: Loader<string, AlbumModel | null>;
  artistSongs: Loader<WorksKey, SongModel[]>;
  artistAlbums: Loader<WorksKey, AlbumModel[]>;
  albumSongs: Loader<string, SongModel[]>;
  search: { [Wanted in Kind]: Loader<string, ItemOf<Wanted>[]> };
}

export function createLoaders(runtime: CatalogRuntime, itunes: ItunesClient): Loaders {
  return {
    artist: createLoader(runtime, (id) => itunes.item('ARTIST', id)),
    song: createLoader(runtime, (id) => itunes.item('SONG', id)),
    album: createLoader(runtime, (id) => itunes.item('ALBUM', id)),
    artistSongs: createLoader(runtime, ({ artistId, limit }) => itunes.works('SONG', artistId, limit)),
    artistAlbums: createLoader(runtime, ({ artistId, limit }) => itunes.works('ALBUM', artistId, limit)),
    albumSongs: createLoader(runtime, (id) => itunes.albumSongs(id)),
    search: {
      ARTIST: createLoader(runtime, (text) => itunes.search('ARTIST', text)),
      ALBUM: createLoader(runtime, (text) => itunes.search('ALBUM', text)),
      SONG: createLoader(runtime, (text) => itunes.search('SONG', text)),
      PODCAST: createLoader(runtime, (text) => itunes.search('PODCAST', text)),
    },
  };
}
