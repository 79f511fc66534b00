import { fromParent } from '@backline/service/subgraph';
import type { ArtistResolvers } from '../generated/resolvers.ts';
import { artistLoader } from './look-ahead.ts';

export const Artist: ArtistResolvers = {
  __resolveReference: ({ id }, context, info) => artistLoader(context, info)(id),
  ...fromParent('id', 'name', 'url', 'genre'),
  songs: ({ id }, { limit }, { loaders }) => loaders.artistSongs.load({ artistId: id, limit }),
  albums: ({ id }, { limit }, { loaders }) => loaders.artistAlbums.load({ artistId: id, limit }),
};
