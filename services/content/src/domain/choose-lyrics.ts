import { SECOND } from '@backline/upstream';
import type { LyricsModel, SongModel, Track } from '../models.ts';
import { best, type Likeness, likeness } from './matching/likeness.ts';
import { SAME_LENGTH_MS } from './matching/other-script.ts';
import { parseTitle } from './matching/title.ts';

/** Room for a fade or a gap, when the credit alone leaves a doubt. */
const SIMILAR_LENGTH_MS = 20 * SECOND;
/** Less room when only a later name of the credit fits, as it may be another artist's whole name. */
const CLOSE_LENGTH_MS = 5 * SECOND;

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
  const { track, isSameRecording, isSameVersion, credit, lengthGapMs } = found;
  const { isWordless, isGeneric } = parseTitle(song.name);
  if (credit === 'member' && (!song.durationMs || lengthGapMs > CLOSE_LENGTH_MS)) return false;
  if (track.text === null) return track.instrumental && (isSameRecording || (isWordless && isSameVersion));
  if (isGeneric) return isSameRecording && Boolean(song.durationMs);
  if (!isSameVersion) return !isWordless;
  return credit === 'same' || lengthGapMs <= SIMILAR_LENGTH_MS;
}

/** Uploaders mark sung tracks as instrumental far more often than they invent words, so words win unless they are outliers. */
function isInstrumental(song: SongModel, matches: Match[]): boolean {
  const sung = matches.filter(({ track }) => !track.instrumental);
  const areOutliers =
    sung.every(({ lengthGapMs }) => lengthGapMs > SIMILAR_LENGTH_MS) && sung.length * 2 < matches.length;
  return parseTitle(song.name).isWordless || areOutliers;
}

/** The lyrics of the track that best fits the song, with that track. Timings come only from the same recording. */
export function chooseLyrics(song: SongModel, tracks: readonly Track[]): { track: Track; lyrics: LyricsModel } | null {
  const matches = tracks.flatMap((track) => match(song, track) ?? []).filter((found) => isTrustworthy(song, found));
  const wantsInstrumental = isInstrumental(song, matches);
  const chosen = best(matches, ({ track, isSameRecording, isSameVersion, credit, lengthGapMs }) => [
    track.instrumental === wantsInstrumental,
    isSameRecording,
    isSameRecording && track.lines !== null,
    isSameVersion,
    credit === 'same',
    -lengthGapMs,
  ]);
  if (!chosen) return null;
  const { track, isSameRecording } = chosen;
  const { text, lines, instrumental } = track;
  return { track, lyrics: { text, lines: isSameRecording ? lines : null, instrumental, provider: 'LRCLIB' } };
}
