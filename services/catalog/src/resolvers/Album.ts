import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../artwork.ts';
import type { AlbumResolvers } from '../generated/resolvers.ts';

export const Album: AlbumResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.album.load(id),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'releaseDate', 'trackCount'),
  artist: ({ artistId }, _arguments, { loaders }) => (artistId ? loaders.artist.load(artistId) : null),
  songs: async ({ id }, { limit }, { loaders }) => (await loaders.albumSongs.load(id)).slice(0, limit),
  artwork,
};
