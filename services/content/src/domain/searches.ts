import type { SongModel } from '../models.ts';
import { creditedArtists, leadArtist } from './matching/credit.ts';
import { fullCredit } from './matching/likeness.ts';
import { bareAlbum, isLatin } from './matching/other-script.ts';
import { parseTitle } from './matching/title.ts';
import { respellingsOf } from './namings.ts';

/** Each takes a search. The rest of a long credit shares one, by the title alone. */
const MOST_ARTISTS_SEARCHED = 4;

export interface Search {
  title: string;
  artist?: string;
  album?: string;
  /** It is worth a call only if no other has found the song at all. */
  isLastResort?: boolean;
}

/** The ways to look for a song's words, the likeliest first. */
export function* searchesFor(song: SongModel): Generator<Search> {
  const title = parseTitle(song.name).song;
  const credited = creditedArtists(fullCredit(song));
  for (const artist of credited.slice(0, MOST_ARTISTS_SEARCHED)) yield { title, artist };
  if (credited.length > MOST_ARTISTS_SEARCHED) yield { title };
  for (const { name, credit } of respellingsOf({ name: title, credit: leadArtist(song.credit) })) {
    yield { title: name, artist: credit, isLastResort: true };
  }
  if (!isAllLatin(song)) yield* searchesByAlbum(song);
}

/** Such a song is seldom filed under a name in another script. */
export function isAllLatin({ name, credit, album }: SongModel): boolean {
  return isLatin(name + credit + (album ?? ''));
}

/** For a song that may be filed under its artist's name in another script. */
export function searchesByAlbum({ name, album, durationMs }: SongModel): Search[] {
  return album && durationMs ? [{ title: parseTitle(name).song, album: bareAlbum(album), isLastResort: true }] : [];
}
