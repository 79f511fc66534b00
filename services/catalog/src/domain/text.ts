import { foldName, nameKey } from '@backline/music';
import { LRUCache } from 'lru-cache';
import type { Item } from '../models.ts';

/** Longer words are told apart by `matches`, after the index has found them. */
const LONGEST_PREFIX = 10;
/** These bound the size of a row and of an index entry. */
const MOST_WORDS = 60;
const LONGEST_TITLE = 100;

const UNSPACED_LETTER =
  '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]';
/** Scripts that put no space between words, or join particles to them, so that a word can start anywhere. */
const UNSPACED = new RegExp(UNSPACED_LETTER, 'u');
const UNSPACED_RUN = new RegExp(`${UNSPACED_LETTER}+`, 'gu');
const PLAIN = /^[a-z0-9]+(?: [a-z0-9]+)*$/i;

/** A title, credit or search text, in the forms by which it is compared. */
export interface Text {
  /** Differs only by letter case and spacing. */
  exact: string;
  /** Without accents or punctuation too. */
  folded: string;
  /** Without spaces too. */
  compact: string;
  /** Its words as parted at punctuation ("ac dc"), and then as joined across it ("acdc") if that differs. */
  readings: string[][];
}

/** Arabic and Hebrew vowel marks, which most writing leaves out. */
const VOWEL_MARKS = /(?=\p{M})[\u0591-\u05c7\u064b-\u065f\u0670]/gu;
const KATAKANA = /[\u30a1-\u30f6]/g;
const KATAKANA_TO_HIRAGANA = 0x60;

function fold(text: string): string {
  // As in "Ke$ha" and "P!nk".
  const spelt = text.replace(/(?<=\p{L})\$|\$(?=\p{L})/gu, 's').replace(/(?<=\p{L})!(?=\p{L})/gu, 'i');
  return foldName(spelt.replace(/\p{Cc}/gu, ' ').toWellFormed())
    .replace(VOWEL_MARKS, '')
    .replace(KATAKANA, (letter) => String.fromCharCode(letter.charCodeAt(0) - KATAKANA_TO_HIRAGANA));
}

function wordsOf(folded: string): string[] {
  return folded.replace(UNSPACED_RUN, ' $& ').split(' ').filter(Boolean);
}

function formsOf(text: string): Text {
  if (PLAIN.test(text)) {
    const lower = text.toLowerCase();
    return { exact: lower, folded: lower, compact: lower.replaceAll(' ', ''), readings: [lower.split(' ')] };
  }
  const folded = fold(text);
  const parted = fold(text.replace(/['’‘`.]/g, ' '));
  const chunks = text.split(/\s+/).filter((chunk) => /[\p{L}\p{N}&]/u.test(chunk));
  const joined = chunks.map((chunk) => fold(chunk).replaceAll(' ', '')).join(' ');
  const readings = [...new Set([parted, folded, joined])].map(wordsOf).filter((words) => words.length > 0);
  return { exact: nameKey(text), folded, compact: folded.replaceAll(' ', ''), readings };
}

/** Folding is slow, and the same titles are ranked for every request that reads a cached search. */
const knownTexts = new LRUCache<string, Text>({ max: 20_000, memoMethod: (text) => formsOf(text) });

export function readText(text: string): Text {
  return knownTexts.memo(text);
}

export function titleOf(item: Item): Text {
  return readText(item.name);
}

/** An artist's is their name. */
export function creditOf(item: Item): Text {
  if (item.kind === 'ARTIST') return titleOf(item);
  return readText(item.kind === 'PODCAST' ? (item.publisher ?? '') : item.credit);
}

/** The words by which an item is found: from its title, credit and album. */
export function searchWords(item: Item): string[] {
  const credit = creditOf(item);
  const album = item.kind === 'SONG' && item.album ? readText(item.album).readings : [];
  // The compact credit lets "blink182" find "Blink 182".
  const words = new Set([...titleOf(item).readings, ...credit.readings, wordsOf(credit.compact), ...album].flat());
  return [...words].slice(0, MOST_WORDS);
}

/** Whether each word of the search starts one of `words`, or in a script without spaces lies anywhere in one. */
export function matches({ readings }: Text, words: readonly string[]): boolean {
  return readings.some((reading) =>
    reading.every((wanted) => {
      const isUnspaced = UNSPACED.test(wanted);
      return words.some((word) => (isUnspaced ? word.includes(wanted) : word.startsWith(wanted)));
    }),
  );
}

const pairsOf = (letters: string[]): string[] => letters.slice(1).map((letter, index) => letters[index] + letter);

/**
 * What an item is indexed under: each prefix of each word, or each letter and pair of letters where there are no
 * spaces. GIN can skip through whole terms, while a prefix query would read every row that each word matches.
 */
export function indexTerms(item: Item): string[] {
  const terms = new Set<string>();
  for (const word of searchWords(item)) {
    if (UNSPACED.test(word)) {
      const letters = [...word].slice(0, LONGEST_TITLE);
      for (const term of [...letters, ...pairsOf(letters)]) terms.add(term);
    } else {
      let prefix = '';
      for (const letter of [...word].slice(0, LONGEST_PREFIX)) {
        prefix += letter;
        terms.add(prefix);
      }
    }
  }
  return [...terms];
}

/** The terms that an item must all have to match one reading of a search. */
export function queryTerms(reading: readonly string[]): string[] {
  const terms = reading.flatMap((word) => {
    const letters = [...word];
    if (!UNSPACED.test(word)) return letters.slice(0, LONGEST_PREFIX).join('');
    return letters.length > 1 ? pairsOf(letters) : letters;
  });
  return [...new Set(terms)];
}

export function indexTitle({ folded }: Text): string {
  return [...folded].slice(0, LONGEST_TITLE).join('');
}
