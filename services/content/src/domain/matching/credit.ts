import { hasWords, spellingKey, tidy } from './spelling.ts';

const GUESTS = / [([]?(?:(?:[Ff]eat|FEAT)\.?|[Ff][Tt]\.|[Ff]eaturing) /;
/** The comma in "Hank Williams, Jr." joins no two artists. */
const SEPARATOR = new RegExp(`${GUESTS.source}|, (?![JS]r\\b)|; ?|、| (?:&|/|x|×|with|vs\\.?) `);

/** Bands' own names hold these too, so a credit split at one proves less. */
const LOOSE_SEPARATOR = new RegExp(`${SEPARATOR.source}| (?:and|y|e|et|und|\\+|X|With) `);
/** Tags also join artists with a bare slash. */
const TAG_SEPARATOR = new RegExp(`${LOOSE_SEPARATOR.source}|/`);

function artistKey(name: string): string {
  return spellingKey(name.replace(/^the |, the$/i, ''));
}

function artistKeys(credit: string): string[] {
  return credit.split(SEPARATOR).map(artistKey);
}

/** "A & B" for "A & B feat. C". */
export function withoutGuests(credit: string): string {
  return tidy(credit).split(GUESTS)[0] ?? '';
}

/** The first name of a credit. It may be part of a band's name, as in "Earth, Wind & Fire", so it is only for searching. */
export function leadArtist(credit: string): string {
  const [lead = ''] = tidy(credit).split(SEPARATOR);
  return hasWords(lead) ? lead : tidy(credit);
}

/** Each name of a credit, in order. They too are only for searching. */
export function creditedArtists(credit: string): string[] {
  const others = [...tidy(credit).split(SEPARATOR).slice(1), ...tidy(credit).split(LOOSE_SEPARATOR)];
  const names = [leadArtist(credit), ...others.map((name) => name.replace(/[)\]]$/, '')).filter(hasWords)];
  return [...Map.groupBy(names, artistKey).values()].flatMap((spellings) => spellings.slice(0, 1));
}

/** If one credit leaves out some of the other's artists, it is `lead` with the first of them and `member` without. */
export type CreditMatch = 'same' | 'lead' | 'member';

function isLooselyWithin(part: string, whole: string): boolean {
  const names = whole.split(TAG_SEPARATOR).map(artistKey);
  return withoutGuests(part)
    .split(TAG_SEPARATOR)
    .every((name) => names.includes(artistKey(name)));
}

/** `same` for the same artists in any order. */
export function compareCredits(one: string, other: string): CreditMatch | undefined {
  const [first, second] = [tidy(one), tidy(other)];
  if (artistKey(first) === artistKey(second)) return 'same';
  const [fewer = [], more = []] = [artistKeys(first), artistKeys(second)].sort((a, b) => a.length - b.length);
  // Tags join artists as "A/B" or "A,B", which cannot be split without also splitting "AC/DC".
  if (fewer.join('') === more.join('')) return 'same';
  if (!fewer.every((artist) => more.includes(artist))) {
    return isLooselyWithin(first, second) || isLooselyWithin(second, first) ? 'member' : undefined;
  }
  if (more.every((artist) => fewer.includes(artist))) return 'same';
  return fewer.includes(more[0] ?? '') ? 'lead' : 'member';
}

/** Whether the artist's name occurs anywhere in the credit. It rules a credit out, and never in. */
export function mentions(credit: string, artist: string): boolean {
  return spellingKey(credit).includes(artistKey(artist));
}
