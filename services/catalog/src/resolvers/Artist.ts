import { fromParent } from '@backline/service/subgraph';
import type { ArtistResolvers } from '../generated/resolvers.ts';

export const Artist: ArtistResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.artist.load(id),
  ...fromParent('id', 'name', 'url', 'genre'),
  songs: ({ id }, { limit }, { loaders }) => loaders.artistSongs.load({ artistId: id, limit }),
  albums: ({ id }, { limit }, { loaders }) => loaders.artistAlbums.load({ artistId: id, limit }),
};
