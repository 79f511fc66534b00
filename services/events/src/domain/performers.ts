import { foldName } from '@backline/music';
import type { ArtistModel, ItunesLink, Performer } from '../models.ts';
import { actKey, mentions } from './act-names.ts';
import { isProductName } from './evidence.ts';

/** In folded spelling. */
const TRIBUTE = 'tributes?|tributo|tribut|tributeband|coverband|homenaje|homenagem|hommage|omaggio|hyllning|salute';
const TRIBUTE_WORD = new RegExp(`\\b(?:${TRIBUTE})\\b`);
const TRIBUTE_TO = new RegExp(`\\b(?:(?:${TRIBUTE})(?: to| a| al| ao| ai| aux?| an| till)|music of) (.*)`);
const TRIBUTE_AFTER = new RegExp(`(\\S+(?: \\S+)*?) (?:${TRIBUTE})\\b(?! (?:to|a|al|ao|ai|aux?|an|till)\\b)`);

const LOOKALIKE = /\b(?:experience|almost|ultimate|bootleg|story|show|forever|legacy)\b/;

const isLatin = (name: string): boolean => !/[^\P{L}\p{Script=Latin}]/u.test(name);

export function speaksOfTribute(text: string): boolean {
  return TRIBUTE_WORD.test(foldName(text));
}

/** "A Tribute to Night Owls" and "Night Owls Tribute", but not "Night Owls: A Tribute to Someone Else". */
export function isTributeTo(title: string, name: string): boolean {
  const [folded, key] = [foldName(title), actKey(name)];
  const [honoured, before] = [TRIBUTE_TO.exec(folded)?.[1], TRIBUTE_AFTER.exec(folded)?.[1]];
  if (honoured && actKey(honoured).startsWith(key) && mentions(honoured, name)) return true;
  return Boolean(before && actKey(before).endsWith(key) && mentions(before, name));
}

/** A link whose address spells out some other name is a mistake. One in another script cannot be judged. */
function couldName({ slug }: ItunesLink, names: string[]): boolean {
  if (slug === null) return true;
  // Apple writes a hyphen for whatever it leaves out, be that a space, a "+" or an accented letter.
  const slugOf = (name: string): string => name.replace(/[^a-z\d'’.]/gi, ' ');
  const key = actKey(slug);
  return names.some(
    (name) =>
      isLatin(name) !== isLatin(slug) ||
      [name, slugOf(name), slugOf(foldName(name.replace(/[&+]/g, ' ')))].some((spelling) => actKey(spelling) === key),
  );
}

/** Whether the links show that someone of the artist's name is another artist. */
export function isNamesake({ id, name }: ArtistModel, links: ItunesLink[]): boolean {
  return !links.some((link) => link.id === id) && links.some((link) => couldName(link, [name]));
}

/** The artist that a performer's links prove it to be. A tribute act's link is to the act that it imitates. */
export function provenArtist({ name, aliases, links, isTribute, isMusic }: Performer): ArtistModel | null {
  const [id, other] = new Set(links.filter((link) => couldName(link, [name, ...aliases])).map((link) => link.id));
  return id && !other && !isTribute && isMusic !== false && !speaksOfTribute(name) ? { id, name } : null;
}

/** Ticketmaster usually lists the headliner first, but a title that names only some of the bill knows better. */
export function topOfBill(title: string | null, performers: Performer[]): Performer | null {
  return performers.find(({ name }) => mentions(title ?? '', name)) ?? performers[0] ?? null;
}

/** Both the name and a link say that this is the artist. */
export function isSurely(artist: ArtistModel, { name, links }: Performer): boolean {
  return actKey(name) === actKey(artist.name) && links.some(({ id }) => id === artist.id);
}

/** The performer who is likeliest to be the artist. Never a tribute act, a namesake, a team or a play. */
export function performerOf(artist: ArtistModel, found: Performer[]): Performer | undefined {
  const acts = found.filter(({ isTribute }) => !isTribute);
  const linked = acts.filter(({ name, links }) => links.some(({ id }) => id === artist.id) && !speaksOfTribute(name));
  const named = acts
    .filter(({ name, links }) => actKey(name) === actKey(artist.name) && !isNamesake(artist, links))
    .filter(({ isMusic }) => isMusic !== false);
  const doubts = ({ name, links, isMusic }: Performer): number =>
    4 * Number(foldName(name) !== foldName(artist.name)) + 2 * Number(!isMusic) + Number(links.length > 0);
  return (
    found.find((performer) => isSurely(artist, performer)) ??
    linked.find(({ name }) => isLatin(name) !== isLatin(artist.name)) ??
    named.sort((a, b) => doubts(a) - doubts(b))[0] ??
    linked.find(({ name }) => !LOOKALIKE.test(foldName(name)) && !isProductName(name, [artist.name]))
  );
}
