import { foldChinese } from './chinese.ts';

/** Latin letters that have no decomposed form. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', æ: 'ae', œ: 'oe', đ: 'd', ð: 'd', ł: 'l', þ: 'th' };

/** Most names are like these, and need only lower case. */
const TIDY_ASCII = /^[!-~]+(?: [!-~]+)*$/;
const PLAIN_WORDS = /^[A-Za-z0-9]+(?: [A-Za-z0-9]+)*$/;

/** Equal for names that differ only in letter case, spacing, or how their accents are encoded. For cache keys. */
export function nameKey(name: string): string {
  if (TIDY_ASCII.test(name)) return name.toLowerCase();
  // Going by way of upper case makes "ß" equal "SS", and the Greek sigmas equal each other.
  return name.normalize('NFD').toLowerCase().toUpperCase().toLowerCase().normalize('NFC').replace(/\s+/g, ' ').trim();
}

/**
 * Equal for names that also differ in accents, punctuation, or "&" and "+" for "and". Marks that change the word, as in
 * Japanese or Hindi, are kept. Event ids are made from it, so what it gives must never change.
 */
export function foldName(name: string): string {
  if (PLAIN_WORDS.test(name)) return name.toLowerCase();
  const words = nameKey(name.normalize('NFKC'))
    .normalize('NFD')
    .replace(/[\u0300-\u036f'’‘`.]/g, '')
    .replace(/[øæœđðłþ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/&| \+ /g, ' and ')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim()
    .normalize('NFC');
  // "!!!" is a band's whole name.
  return words || nameKey(name);
}

/** Equal for names that also differ in traditional and simplified Chinese. For telling whether two sources mean one thing. */
export function comparableName(name: string): string {
  return foldChinese(foldName(name));
}
