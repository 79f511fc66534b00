import { createLoader, type Loader } from '@backline/upstream';
import type { SongsterrClient } from './clients/songsterr.ts';
import type { ContentRuntime } from './config.ts';
import { findLyrics, type LyricsSource } from './domain/find-lyrics.ts';
import type { LyricsModel, SongModel, TablatureModel } from './models.ts';

export interface Loaders {
  lyrics: Loader<SongModel, LyricsModel | null>;
  tablature: Loader<SongModel, TablatureModel | null>;
}

export function createLoaders(
  runtime: ContentRuntime,
  lyricsSources: readonly LyricsSource[],
  songsterr: SongsterrClient,
): Loaders {
  return {
    lyrics: createLoader(runtime, (song) => findLyrics(lyricsSources, song)),
    tablature: createLoader(runtime, (song) => songsterr.tablature(song)),
  };
}
