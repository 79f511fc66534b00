import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../domain/artwork.ts';
import type { AlbumResolvers } from '../generated/resolvers.ts';
import { albumTracks } from '../repositories/relations.ts';
import { albumsFor, artist } from './look-ahead.ts';

export const Album: AlbumResolvers = {
  __resolveReference: ({ id }, context, info) => albumsFor(context, info)(id),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'releaseDate', 'trackCount', 'explicit'),
  songs: async ({ id, storefront }, { limit }, { loaders }) =>
    albumTracks(await loaders.albumSongs.load({ id, storefront })).songs.slice(0, limit),
  isComplete: async ({ id, storefront }, _arguments, { loaders }) =>
    albumTracks(await loaders.albumSongs.load({ id, storefront })).isComplete,
  artist,
  artwork,
};
