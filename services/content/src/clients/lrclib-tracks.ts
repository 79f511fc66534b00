import { field, SECOND } from '@backline/upstream';
import { z } from 'zod';
import { plainText, timedLines } from '../domain/lyric-text.ts';
import { best, type Likeness, likeness } from '../domain/matching/likeness.ts';
import { parseTitle } from '../domain/matching/title.ts';
import type { LyricLineModel, LyricsModel, Naming, SongModel } from '../models.ts';

/** LRCLIB's own 2 s, plus what is lost by asking it in whole seconds. */
const SAME_LENGTH_MS = 2.5 * SECOND;
/** Room for a fade or a gap, when the credit alone leaves a doubt. */
const SIMILAR_LENGTH_MS = 20 * SECOND;

/** One upload. A song has many, of mixed quality. */
export interface Track extends Naming {
  durationMs: number | null;
  instrumental: boolean;
  text: string | null;
  lines: LyricLineModel[] | null;
}

export const trackRow: z.ZodType<Track> = z
  .object({
    trackName: field.text,
    artistName: field.text,
    duration: field.optionalNumber,
    instrumental: z.boolean().catch(false),
    // Strict, so that a change of format is a failure and not a song without words.
    plainLyrics: z.string().nullable(),
    syncedLyrics: field.optionalText,
  })
  .transform((row) => {
    const lines = timedLines(row.syncedLyrics ?? '');
    const text = plainText(row.plainLyrics ?? '') ?? plainText(lines?.map((line) => line.text).join('\n') ?? '');
    return {
      name: row.trackName,
      credit: row.artistName,
      durationMs: row.duration && row.duration * SECOND,
      instrumental: row.instrumental && text === null,
      text,
      lines,
    };
  });

interface Match extends Likeness {
  track: Track;
  /** Zero if the song's own length is unknown. */
  lengthGapMs: number;
  isSameRecording: boolean;
}

function match(song: SongModel, track: Track): Match | undefined {
  const found = likeness(song, track);
  if (!found) return undefined;
  const lengthGapMs = song.durationMs ? Math.abs(song.durationMs - (track.durationMs ?? 0)) : 0;
  return { ...found, track, lengthGapMs, isSameRecording: found.isSameVersion && lengthGapMs <= SAME_LENGTH_MS };
}

function isTrustworthy(song: SongModel, found: Match): boolean {
  const { track, isSameRecording, isSameVersion, isSameCredit, lengthGapMs } = found;
  const { isWordless, isGeneric } = parseTitle(song.name);
  if (track.text === null) return track.instrumental && (isSameRecording || (isWordless && isSameVersion));
  if (isGeneric) return isSameRecording && Boolean(song.durationMs);
  if (!isSameVersion) return !isWordless;
  return isSameCredit || lengthGapMs <= SIMILAR_LENGTH_MS;
}

/** The lyrics of the track that best fits the song. Timings come only from the same recording. */
export function chooseLyrics(song: SongModel, tracks: readonly Track[]): LyricsModel | null {
  const matches = tracks.flatMap((track) => match(song, track) ?? []).filter((found) => isTrustworthy(song, found));
  const chosen = best(matches, ({ track, isSameRecording, isSameVersion, isSameCredit, lengthGapMs }) => [
    // Uploaders mark sung tracks as instrumental far more often than they invent words.
    track.instrumental === parseTitle(song.name).isWordless,
    isSameRecording,
    isSameRecording && track.lines !== null,
    isSameVersion,
    isSameCredit,
    -lengthGapMs,
  ]);
  if (!chosen) return null;
  const { text, lines, instrumental } = chosen.track;
  return { text, lines: chosen.isSameRecording ? lines : null, instrumental, provider: 'LRCLIB' };
}
