import { field, SECOND } from '@backline/upstream';
import { z } from 'zod';
import { plainText, timedLines } from '../domain/lrc.ts';
import type { Track } from '../models.ts';

/** What uploaders write where there is nothing to write. */
const NO_WORDS = /^[\s\p{P}\p{S}]*(?:instrumental[\s\p{P}\p{S}]*)?$/iu;

export const trackRow: z.ZodType<Track> = z
  .object({
    id: field.optionalNumber,
    trackName: field.text,
    artistName: field.text,
    albumName: field.optionalText,
    duration: field.optionalNumber,
    instrumental: z.boolean().catch(false),
    // Strict, so that a change of format is a failure and not a song without words.
    plainLyrics: z.string().nullable(),
    syncedLyrics: field.optionalText,
  })
  .transform((row) => {
    const synced = row.syncedLyrics ?? '';
    const lines = timedLines(synced);
    const text = plainText(row.plainLyrics ?? '') ?? plainText(lines?.map((line) => line.text).join('\n') ?? synced);
    const instrumental = text === null ? row.instrumental : NO_WORDS.test(text);
    return {
      id: row.id,
      name: row.trackName,
      credit: row.artistName,
      album: row.albumName,
      durationMs: row.duration && row.duration * SECOND,
      instrumental,
      text: instrumental ? null : text,
      lines: instrumental ? null : lines,
    };
  });
