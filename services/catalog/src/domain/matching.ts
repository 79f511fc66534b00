import type { Item } from '../models.ts';
import { fieldsOf, SHORTEST_OPEN_JOIN, type Text, UNSPACED } from './text.ts';

/** How many words of a search may be the pieces of one word. */
export const MOST_PIECES = 4;
/** Nobody mistypes a pasted paragraph, and each word adds to the cost. */
const MOST_LOOSE_WORDS = 12;
const SHORTEST_MISTYPED_TEXT = 5;
const SPELT_WORD = /^[\p{L}\p{M}]{3,24}$/u;

/**
 * - `words`: each word of the search starts a word of the item or, in a script without spaces, lies anywhere in one.
 * - `spacing`: that holds once words are joined or split.
 * - `typo`: it holds but for one letter.
 */
export type Match = 'words' | 'spacing' | 'typo';

export function isNumber(word: string): boolean {
  return /^\d+$/.test(word);
}

/** Whether a word can have a wrong letter. A wrong digit or Chinese character makes another word. */
export function isSpelt(word: string): boolean {
  return SPELT_WORD.test(word) && !UNSPACED.test(word);
}

export function allowsTypo({ compact }: Text, word: string): boolean {
  return compact.length >= SHORTEST_MISTYPED_TEXT && isSpelt(word);
}

/** The words of a search that may be joined, split or mistyped. */
export function looseWords({ readings: [words = []] }: Text): string[] {
  return words.length <= MOST_LOOSE_WORDS ? words : [];
}

/** One letter is wrong, missing or extra, or two have changed places. */
function isOneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const endsAlike = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return endsAlike(1, 1) || endsAlike(1, 0) || endsAlike(0, 1) || (isSwap && endsAlike(2, 2));
}

function hasWord(fields: readonly Text[], wanted: string): boolean {
  const isUnspaced = UNSPACED.test(wanted);
  return fields.some(({ words }) =>
    words.some((word) => (isUnspaced ? word.includes(wanted) : word.startsWith(wanted))),
  );
}

function hasJoin(fields: readonly Text[], wanted: string): boolean {
  const isOpen = wanted.length >= SHORTEST_OPEN_JOIN;
  return fields.some(({ joins }) => joins.some((join) => (isOpen ? join.startsWith(wanted) : join === wanted)));
}

function hasMistyped(fields: readonly Text[], wanted: string): boolean {
  return fields.some(({ words }) => words.some((word) => isOneEditApart(wanted, word) && isSpelt(word)));
}

export function hasWords({ readings }: Text, fields: readonly Text[]): boolean {
  return readings.some((reading) => reading.every((wanted) => hasWord(fields, wanted)));
}

function fewestTypos(text: Text, fields: readonly Text[]): number {
  const words = looseWords(text);
  /** For each number of the search's first words, the fewest typos with which they are all found. */
  const typos = [0];
  for (const [last, word] of words.entries()) {
    let fewest = Infinity;
    for (let first = Math.max(last + 1 - MOST_PIECES, 0); first <= last; first++) {
      const before = typos[first] ?? Infinity;
      if (before > 1) continue;
      const wanted = words.slice(first, last + 1).join('');
      if (hasWord(fields, wanted) || hasJoin(fields, wanted)) fewest = Math.min(fewest, before);
    }
    if (fewest > 1 && typos[last] === 0 && hasMistyped(fields, word) && allowsTypo(text, word)) fewest = 1;
    typos.push(fewest);
  }
  return words.length > 0 ? (typos.at(-1) ?? Infinity) : Infinity;
}

export function matchOf(text: Text, fields: readonly Text[]): Match | undefined {
  return hasWords(text, fields) ? 'words' : (['spacing', 'typo'] as const)[fewestTypos(text, fields)];
}

export function matches(text: Text, item: Item): boolean {
  return matchOf(text, fieldsOf(item)) !== undefined;
}
