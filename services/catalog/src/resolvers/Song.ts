import { fromParent } from '@backline/service/subgraph';
import type { Context } from '../context.ts';
import { artwork } from '../domain/artwork.ts';
import type { SongResolvers } from '../generated/resolvers.ts';
import type { SongModel } from '../models.ts';
import { inDefaultStorefront } from './default-names.ts';
import { artist, release } from './look-ahead.ts';

function defaultSong(song: SongModel, context: Context): Promise<SongModel> {
  return inDefaultStorefront(song, context, (storefront) => context.loaders.song.load({ id: song.id, storefront }));
}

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
