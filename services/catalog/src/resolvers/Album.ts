import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../artwork.ts';
import type { AlbumResolvers } from '../generated/resolvers.ts';

export const Album: AlbumResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.album.load(id),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'releaseDate', 'trackCount', 'explicit'),
  isComplete: async ({ id, trackCount }, _arguments, { loaders }) =>
    (await loaders.albumSongs.load(id)).length >= (trackCount ?? 0),
  artist: ({ artistId }, _arguments, { loaders }) => (artistId ? loaders.artist.load(artistId) : null),
  songs: async ({ id }, { limit }, { loaders }) => (await loaders.albumSongs.load(id)).slice(0, limit),
  artwork,
};
