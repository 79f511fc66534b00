import { SECOND } from '@backline/upstream';
import type { SongModel, Track } from '../../models.ts';
import { spellingKey } from './spelling.ts';
import { parseTitle } from './title.ts';

/** LRCLIB's own 2 s, plus what is lost by asking it in whole seconds. */
export const SAME_LENGTH_MS = 2.5 * SECOND;

export const isLatin = (text: string): boolean => !/[^\P{L}\p{Script=Latin}]/u.test(text);

/** Without the store's notes, such as " - Single" and "(Deluxe Edition)". */
export function bareAlbum(album: string): string {
  return parseTitle(album.replace(/ - (?:Single|EP)$/, '')).song;
}

/**
 * Whether an upload is the song under its artist's name in another script. Such names cannot be compared, so the title,
 * the album and the length must all agree.
 */
export function isInOtherScript(song: SongModel, track: Track): boolean {
  if (!song.album || !track.album || !song.durationMs || isLatin(song.credit) === isLatin(track.credit)) return false;
  const [ours, theirs] = [parseTitle(song.name), parseTitle(track.name)];
  const albumKey = spellingKey(bareAlbum(song.album));
  return (
    ours.songKey === theirs.songKey &&
    ours.versionKey === theirs.versionKey &&
    albumKey === spellingKey(bareAlbum(track.album)) &&
    !(ours.isGeneric && albumKey === ours.songKey) &&
    Math.abs(song.durationMs - (track.durationMs ?? 0)) <= SAME_LENGTH_MS
  );
}
