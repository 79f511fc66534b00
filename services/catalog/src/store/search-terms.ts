import { allowsTypo, isNumber, isSpelt, looseWords, MOST_PIECES } from '../domain/matching.ts';
import { fieldsOf, SHORTEST_OPEN_JOIN, type Text, UNSPACED } from '../domain/text.ts';
import type { Item } from '../models.ts';

/** The index finds candidates and `matches` has the last word, so it need not tell longer words apart. */
const LONGEST_PREFIX = 10;
/** These bound the size of a row and of an index entry. */
const MOST_WORDS = 60;
const LONGEST_TITLE = 100;

/** Every row has this term, unless an earlier release wrote it. A migration indexes the rows that lack it. */
export const FORMAT_TERM = '#2';
/** Starts the term for a whole word, as against the start of one. */
export const WHOLE_MARK = '~';

const cut = (word: string, length: number): string => [...word].slice(0, length).join('');
const joinTerm = (join: string): string => `+${join}`;
const wholeTerm = (word: string): string => WHOLE_MARK + cut(word, LONGEST_TITLE);
const pairsOf = (letters: string[]): string[] => letters.slice(1).map((letter, index) => letters[index] + letter);

function prefixesOf(word: string): string[] {
  let prefix = '';
  return [...word].slice(0, LONGEST_PREFIX).map((letter) => {
    prefix += letter;
    return prefix;
  });
}

/** The word, and the word less each letter in turn. Words that are one edit apart have one of these in common. */
export function typoKeys(word: string): string[] {
  const letters = [...word];
  return [word, ...letters.map((_, index) => letters.toSpliced(index, 1).join(''))];
}

function wordTerms(word: string): string[] {
  if (UNSPACED.test(word)) {
    const letters = [...word].slice(0, LONGEST_TITLE);
    return [...letters, ...pairsOf(letters)];
  }
  return isNumber(word) || isSpelt(word) ? [...prefixesOf(word), wholeTerm(word)] : prefixesOf(word);
}

function wordsOf(item: Item): string[] {
  return [...new Set(fieldsOf(item).flatMap(({ words }) => words))].slice(0, MOST_WORDS);
}

/** The words to which a mistyped one may be corrected, in order. */
export function vocabularyOf(items: readonly Item[]): string[] {
  return [...new Set(items.flatMap(wordsOf))].filter(isSpelt).sort();
}

/**
 * What an item is indexed under: each prefix of each word, or each letter and pair of letters where there are no
 * spaces; then whole words, and joined ones. GIN can skip through whole terms, while a prefix query would
 * read every row that each word matches.
 */
export function indexTerms(item: Item): string[] {
  const terms = new Set([FORMAT_TERM, ...wordsOf(item).flatMap(wordTerms)]);
  const joins = fieldsOf(item).flatMap((field) => field.joins);
  for (const join of joins.slice(0, MOST_WORDS)) {
    const starts = join.length < SHORTEST_OPEN_JOIN ? [join] : prefixesOf(join).slice(SHORTEST_OPEN_JOIN - 1);
    for (const start of starts) if (!terms.has(start) && !UNSPACED.test(start)) terms.add(joinTerm(start));
  }
  return [...terms];
}

/** The terms that an item must all have to match one reading of a search. */
export function queryTerms(reading: readonly string[]): string[] {
  const terms = reading.flatMap((word) => {
    if (!UNSPACED.test(word)) return cut(word, LONGEST_PREFIX);
    const letters = [...word];
    return letters.length > 1 ? pairsOf(letters) : letters;
  });
  return [...new Set(terms)];
}

/** The terms of items that have the search's numbers whole, and not as the start of longer ones. */
export function wholeNumberTerms({ words }: Text): string[] {
  return words.filter(isNumber).map(wholeTerm);
}

export interface LooseTerms {
  /** An item needs one of these to have the word, alone or as a piece of a longer one. */
  spelt: string[];
  /** The word, if it may be mistyped. */
  doubtful?: string | undefined;
}

/** For each word of a search. */
export function looseTerms(text: Text): LooseTerms[] {
  const words = looseWords(text);
  return words.map((word, last) => {
    if (UNSPACED.test(word)) return { spelt: queryTerms([word]).slice(0, 1) };
    const pieces = words.slice(Math.max(last + 1 - MOST_PIECES, 0), last + 1);
    const joins = pieces.map((_, first) => cut(pieces.slice(first).join(''), LONGEST_PREFIX));
    return { spelt: [...joins, ...joins.map(joinTerm)], doubtful: allowsTypo(text, word) ? word : undefined };
  });
}

export function indexTitle({ folded }: Text): string {
  return cut(folded, LONGEST_TITLE);
}
