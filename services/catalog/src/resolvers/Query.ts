import type { QueryResolvers } from '../generated/resolvers.ts';
import { searchByName, searchPage } from '../search.ts';

export const Query: QueryResolvers = {
  greet: (_root, { name }) => `Hello ${name?.trim() || 'World'}`,
  artists: (_root, search, { loaders }) => searchByName(loaders, ['ARTIST'], search),
  songs: (_root, search, { loaders }) => searchByName(loaders, ['SONG'], search),
  albums: (_root, search, { loaders }) => searchByName(loaders, ['ALBUM'], search),
  audio: (_root, search, { loaders }) => searchByName(loaders, ['SONG', 'PODCAST'], search),
  artist: (_root, { id }, { loaders }) => loaders.artist.load(id),
  song: (_root, { id }, { loaders }) => loaders.song.load(id),
  album: (_root, { id }, { loaders }) => loaders.album.load(id),
  artistsByIds: (_root, { ids }, { loaders }) => ids.map((id) => loaders.artist.load(id)),
  songsByIds: (_root, { ids }, { loaders }) => ids.map((id) => loaders.song.load(id)),
  albumsByIds: (_root, { ids }, { loaders }) => ids.map((id) => loaders.album.load(id)),
  suggest: () => null,
  topSongs: () => null,
  topAlbums: () => null,
  searchCatalog: (_root, search, { loaders }) => searchPage(loaders, search),
};
