import { fromParent } from '@backline/service/subgraph';
import { artwork } from '../domain/artwork.ts';
import type { SongResolvers } from '../generated/resolvers.ts';
import { defaultSong } from './default-names.ts';
import { artist, release } from './look-ahead.ts';

export const Song: SongResolvers = {
  __resolveReference: ({ id }, { loaders }) => loaders.song.load({ id }),
  ...fromParent('id', 'name', 'url', 'genre', 'credit', 'album', 'previewUrl'),
  ...fromParent('durationMs', 'discNumber', 'trackNumber', 'releaseDate', 'explicit'),
  defaultName: async (song, _arguments, context) => (await defaultSong(song, context)).name,
  defaultCredit: async (song, _arguments, context) => (await defaultSong(song, context)).credit,
  artistName: ({ credit }) => credit,
  artist,
  release,
  artwork,
};
