import { fromParent } from '@backline/service/subgraph';
import { searchLink } from '../domain/songsterr-links.ts';
import type { SongResolvers } from '../generated/resolvers.ts';

export const Song: SongResolvers = {
  ...fromParent('id'),
  lyrics: async (song, _arguments, { loaders }) => (await loaders.lyrics.load(song))?.text,
  lyricsDetail: (song, _arguments, { loaders }) => loaders.lyrics.load(song),
  tabs: searchLink,
  tablature: (song, _arguments, { loaders }) => loaders.tablature.load(song),
};
