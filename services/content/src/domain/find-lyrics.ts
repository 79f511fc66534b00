import { addWarning } from '@backline/service';
import { UpstreamError } from '@backline/upstream';
import type { LyricsModel, SongModel } from '../models.ts';
import { namingsOf } from './namings.ts';

export interface LyricsSource {
  /** Null if the source does not have the song. */
  lyrics(song: SongModel): Promise<LyricsModel | null>;
}

/** Asks each source in turn, under each naming. "Nothing found" takes the word of all of them, since one that failed may have the song. */
export async function findLyrics(sources: readonly LyricsSource[], song: SongModel): Promise<LyricsModel | null> {
  const failures: UpstreamError[] = [];
  for (const [source, naming] of sources.flatMap((each) => namingsOf(song).map((it) => [each, it] as const))) {
    try {
      const lyrics = await source.lyrics(naming);
      if (!lyrics) continue;
      failures.forEach(addWarning);
      return lyrics;
    } catch (error) {
      if (!(error instanceof UpstreamError)) throw error;
      failures.push(error);
    }
  }
  if (failures[0]) throw failures[0];
  return null;
}
