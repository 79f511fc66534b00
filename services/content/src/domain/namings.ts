import { otherChineseSpellings } from '@backline/music';
import type { Naming, SongModel } from '../models.ts';

const MOST_RESPELLINGS = 3;

/** The song as the default storefront names it, and then as the listener's does, if that differs. */
export function namingsOf(song: SongModel): [SongModel, ...SongModel[]] {
  const { defaultName: name = song.name, defaultCredit: credit = song.credit } = song;
  return name === song.name && credit === song.credit ? [song] : [{ ...song, name, credit }, song];
}

/** The names in traditional and simplified Chinese, for a provider that matches characters exactly. */
export function respellingsOf({ name, credit }: Naming): Naming[] {
  // Japanese shares the characters, and is written one way.
  if (/[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(name + credit)) return [];
  const [names = [], credits = []] = [name, credit].map((text) => [...otherChineseSpellings(text), text]);
  return names
    .flatMap((each) => credits.map((other) => ({ name: each, credit: other })))
    .slice(0, -1)
    .slice(0, MOST_RESPELLINGS);
}
