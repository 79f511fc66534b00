import { forEntity } from '@backline/service';
import { fromParent } from '@backline/service/subgraph';
import { namingsOf } from '../domain/namings.ts';
import { searchLink } from '../domain/songsterr-links.ts';
import type { SongResolvers } from '../generated/resolvers.ts';

export const Song: SongResolvers = {
  ...fromParent('id'),
  lyrics: async (song, _arguments, { loaders }, info) => (await forEntity(info, () => loaders.lyrics.load(song)))?.text,
  lyricsDetail: (song, _arguments, { loaders }, info) => forEntity(info, () => loaders.lyrics.load(song)),
  tabs: (song) => searchLink(namingsOf(song)[0]),
  tablature: (song, _arguments, { loaders }, info) => forEntity(info, () => loaders.tablature.load(song)),
};
