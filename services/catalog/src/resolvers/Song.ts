import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../artwork.ts';
import type { SongResolvers } from '../generated/resolvers.ts';

export const Song: SongResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.song.load(id),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'album', 'previewUrl'),
  ...fromParent('durationMs', 'discNumber', 'trackNumber', 'releaseDate', 'explicit'),
  artistName: ({ credit }) => credit,
  artist: ({ artistId }, _arguments, { loaders }) => (artistId ? loaders.artist.load(artistId) : null),
  release: ({ albumId }, _arguments, { loaders }) => (albumId ? loaders.album.load(albumId) : null),
  artwork,
};
