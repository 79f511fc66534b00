import { fromParent } from '@backline/service/subgraph';
import type { Resolvers } from '../generated/resolvers.ts';
import { Song } from './Song.ts';

export const resolvers: Resolvers = {
  Song,
  Lyrics: fromParent('text', 'lines', 'instrumental', 'provider'),
  LyricLine: fromParent('startMs', 'text'),
  Tablature: fromParent('url', 'instruments', 'hasChords'),
};
