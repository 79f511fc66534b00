import { defineService } from '@backline/service/subgraph';
import { LrclibClient } from './clients/lrclib.ts';
import { LyricsOvhClient } from './clients/lyrics-ovh.ts';
import { SongsterrClient } from './clients/songsterr.ts';
import { settings } from './config.ts';
import type { Context } from './context.ts';
import { createLoaders } from './loaders.ts';
import { resolvers } from './resolvers/index.ts';

export const service = defineService({
  name: 'content',
  schema: new URL('../schema.graphql', import.meta.url),
  settings,
  resolvers,
  open(runtime) {
    const lrclib = new LrclibClient(runtime);
    const lyricsSources = [lrclib, new LyricsOvhClient(runtime), { lyrics: lrclib.lyricsByAlbum.bind(lrclib) }];
    const songsterr = new SongsterrClient(runtime);
    return { context: (): Context => ({ loaders: createLoaders(runtime, lyricsSources, songsterr) }) };
  },
});
