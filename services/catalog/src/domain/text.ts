import { foldChinese, foldName, nameKey } from '@backline/music';
import { LRUCache } from 'lru-cache';
import type { Item } from '../models.ts';

const UNSPACED_LETTER =
  '[\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Hang}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}]';
/** Scripts that put no space between words, or join particles to them, so that a word can start anywhere. */
export const UNSPACED = new RegExp(UNSPACED_LETTER, 'u');
const UNSPACED_RUN = new RegExp(`${UNSPACED_LETTER}+`, 'gu');
const PLAIN = /^[a-z0-9]+(?: [a-z0-9]+)*$/i;

/** A shorter search word must be whole words run together, or "beat" would find "Be Atomic". */
export const SHORTEST_OPEN_JOIN = 6;

/** A title, credit or search text, in the forms by which it is compared. */
export interface Text {
  /** Differs only by letter case and spacing. */
  exact: string;
  /** Without accents or punctuation too, and with Chinese characters in one form. */
  folded: string;
  /** Without spaces too. */
  compact: string;
  /**
   * Its words as folded, and as they would be if parted at every mark ("t n t"), joined across them ("acdc") or left in
   * the Chinese characters of the text, which is how earlier releases index them.
   */
  readings: string[][];
  /** Those of every reading, in order. */
  words: string[];
  /** Its words run together: from each to the end, and to any earlier word that leaves the join short. */
  joins: string[];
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

function joinsOf(words: readonly string[]): string[] {
  return words.slice(0, -1).flatMap((first, start) => {
    const joins: string[] = [];
    let join = first;
    for (const word of words.slice(start + 1)) {
      join += word;
      if (join.length < SHORTEST_OPEN_JOIN) joins.push(join);
    }
    return joins.at(-1) === join ? joins : [...joins, join];
  });
}

function formsOf(text: string): Text {
  if (PLAIN.test(text)) {
    const lower = text.toLowerCase();
    const words = lower.split(' ');
    return { exact: lower, folded: lower, compact: words.join(''), readings: [words], words, joins: joinsOf(words) };
  }
  const chunks = text.split(/\s+/).filter((chunk) => /[\p{L}\p{N}&]/u.test(chunk));
  const joined = chunks.map((chunk) => fold(chunk).replaceAll(' ', '')).join(' ');
  const plain = fold(text);
  const asWritten = [plain, fold(text.replace(/['’‘`.]/g, ' ')), joined];
  const spellings = new Set([...asWritten.map(foldChinese), ...asWritten]);
  const readings = [...spellings].map(wordsOf).filter((words) => words.length > 0);
  const folded = foldChinese(plain);
  const compact = folded.replaceAll(' ', '');
  const words = [...new Set([...readings.flat(), ...(compact.match(UNSPACED_RUN) ?? [])])];
  return { exact: nameKey(text), folded, compact, readings, words, joins: joinsOf(readings[0] ?? []) };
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

/** The texts by which an item is found. */
export function fieldsOf(item: Item): Text[] {
  const fields = [titleOf(item), creditOf(item)];
  return item.kind === 'SONG' && item.album ? [...fields, readText(item.album)] : fields;
}
