import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../domain/artwork.ts';
import type { AlbumResolvers } from '../generated/resolvers.ts';
import { albumLoader, artist } from './look-ahead.ts';

export const Album: AlbumResolvers = {
  __resolveReference: ({ id }, context, info) => albumLoader(context, info)(id),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'releaseDate', 'trackCount', 'explicit'),
  songs: async ({ id }, { limit }, { loaders }) => (await loaders.albumTracks.load(id)).songs.slice(0, limit),
  isComplete: async ({ id }, _arguments, { loaders }) => (await loaders.albumTracks.load(id)).isComplete,
  artist,
  artwork,
};
