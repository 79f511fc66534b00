import { foldName } from '@backline/music';
import type { Evidence } from '../models.ts';
import { bareName } from './act-names.ts';
import {
  ADD_ON,
  FESTIVAL,
  FILLER,
  INCLUDED,
  MAYBE_ADD_ON,
  NAMES_A_SHOW,
  PERFORMANCE,
  PRODUCT_ONLY,
  SEASON_TICKET,
  SEVERAL_DAYS,
} from './listing-words.ts';

/** What Ticketmaster's classification makes of an event or an attraction. */
export type Category = 'music' | 'festival' | 'product' | 'film' | 'miscellaneous' | 'other' | 'unknown';

export interface RowFacts {
  title: string | null;
  venueName: string | null;
  category: Category;
  performers: string[];
  /** Of the attractions that are no performers, such as "VIP Packages" or a festival. */
  extras: Category[];
  spansDays: boolean;
}

const SEPARATOR = /[|:()[\]*•]| [-–—/I] /;
/** From this many acts on, several days are likelier a festival than a run of one act's shows. */
export const FESTIVAL_BILL = 4;

/** The parts of a title, folded. The performers' names and "at the venue" are taken out, as they can hold any word. */
function phrasesOf({ title, performers, venueName }: RowFacts): string[] {
  const names = [...performers, ...(venueName ? [`at ${venueName}`] : [])]
    .map(foldName)
    .flatMap((name) => [name, name.replace(/^the /, '')])
    .sort((a, b) => b.length - a.length);
  const parts = (title ?? '').split(SEPARATOR).filter((part) => /[\p{L}\p{N}]/u.test(part));
  // A bar stands for each separator, so that a name that holds one is still found.
  let rest = ` ${parts.map(foldName).join(' | ')} `;
  for (const name of names) {
    const words = name.split(' ').map((word) => word.replace(/[^\p{L}\p{N}\p{M}]/gu, '\\$&'));
    rest = rest.replace(new RegExp(` ${words.join(' (?:\\| )?')}(?= )`, 'g'), ' |');
  }
  return rest.split('|').flatMap((phrase) => phrase.trim() || []);
}

/** "The Upgrade Tour" is a tour's name, where "Moonlight Tour Upgrade" is an upgrade. */
function namesAnAddOn(phrase: string): boolean {
  const sold = phrase.replace(INCLUDED, '').replace(/^.* tour\b(?: \d+)?$/, '');
  if (NAMES_A_SHOW.test(sold) && !/\btickets?\b/.test(sold)) return false;
  return ADD_ON.test(sold) || PRODUCT_ONLY.test(sold.replace(/^.*\btour(?: \d+)? /, '').trim());
}

/** Whether an attraction that Ticketmaster has not classified as one is plainly a product, such as "VIP Packages". */
export function isProductName(name: string, others: string[], category?: Category): boolean {
  const folded = foldName(name);
  const owner = others.map((other) => foldName(bareName(other))).find((other) => folded.includes(other));
  if (owner || category === 'miscellaneous') {
    return [ADD_ON, MAYBE_ADD_ON, SEASON_TICKET].some((words) => words.test(folded.replace(owner ?? '', '')));
  }
  // Bands are called Valet and Camping, but not VIP Packages.
  if (category === 'music' && !folded.includes(' ')) return false;
  return PRODUCT_ONLY.test(folded) || SEASON_TICKET.test(folded) || ADD_ON.exec(folded)?.[0] === folded;
}

function soldBy(facts: RowFacts, phrases: string[], isFestival: boolean): Evidence['sells'] {
  const { category, extras, venueName, performers } = facts;
  const says = (words: RegExp): boolean => phrases.some((phrase) => words.test(phrase));
  if (category === 'product' || category === 'film' || phrases.some(namesAnAddOn)) return 'add-on';
  if (says(SEASON_TICKET)) return 'pass';
  if (isFestival) return 'show';
  if (says(SEVERAL_DAYS)) return performers.length < FESTIVAL_BILL ? 'pass' : 'show';
  const signs = [
    category === 'miscellaneous',
    category === 'miscellaneous' && phrases.length > 0 && performers.some((name) => facts.title?.startsWith(name)),
    extras.includes('product'),
    (says(MAYBE_ADD_ON) || says(ADD_ON)) && !says(PERFORMANCE),
    ADD_ON.test(foldName(venueName ?? '')),
  ].filter(Boolean).length;
  if (signs === 0) return 'show';
  return signs === 1 || phrases.length === 0 ? 'doubtful' : 'add-on';
}

/** Weighs a Ticketmaster row's classification, its attractions and its title. */
export function evidenceOf(facts: RowFacts): Evidence {
  const phrases = phrasesOf(facts);
  const isFestival =
    [facts.category, ...facts.extras].includes('festival') || phrases.some((phrase) => FESTIVAL.test(phrase));
  return {
    sells: soldBy(facts, phrases, isFestival),
    isFestival,
    spansDays: facts.spansDays,
    titleWords: phrases.flatMap((phrase) => phrase.split(' ')).filter((word) => !FILLER.has(word)),
  };
}
