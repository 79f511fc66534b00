import type { Naming } from '../../models.ts';
import { type CreditMatch, compareCredits } from './credit.ts';
import { parseTitle } from './title.ts';

export interface Likeness {
  /** Otherwise the candidate is the original, standing in for a live take, a remix or the like. */
  isSameVersion: boolean;
  credit: CreditMatch;
}

/** The credit, with any guests whom the title names. */
export function fullCredit({ name, credit }: Naming): string {
  return [credit, ...parseTitle(name).guests].join(' feat. ');
}

/** How near a provider's row is to the wanted recording. Undefined for another song, artist or unwanted version. */
export function likeness(wanted: Naming, candidate: Naming): Likeness | undefined {
  const [ours, theirs] = [parseTitle(wanted.name), parseTitle(candidate.name)];
  const isSameVersion = ours.versionKey === theirs.versionKey;
  if (ours.songKey !== theirs.songKey || (!isSameVersion && theirs.versionKey !== '')) return undefined;
  const credit =
    compareCredits(wanted.credit, candidate.credit) ?? compareCredits(fullCredit(wanted), fullCredit(candidate));
  return credit && { isSameVersion, credit };
}

/** The item that scores highest, where an earlier merit outweighs all later ones and a tie goes to the first item. */
export function best<Item>(items: readonly Item[], merits: (item: Item) => (boolean | number)[]): Item | undefined {
  const scored = items.map((item) => ({ item, scores: merits(item).map(Number) }));
  scored.sort((a, b) => b.scores.map((score, index) => score - (a.scores[index] ?? 0)).find(Boolean) ?? 0);
  return scored[0]?.item;
}
