import { comparableName } from '@backline/music';

/** A name as it goes to a provider: accents composed, and no stray spaces or control characters. */
export function tidy(name: string): string {
  return name
    .toWellFormed()
    .normalize('NFC')
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim();
}

/** Equal for spellings of one name. Spaces go too, since sources disagree on "Blink-182", "Blink 182" and "blink182". */
export function spellingKey(name: string): string {
  return comparableName(name).replaceAll(' ', '');
}

export function hasWords(name: string): boolean {
  return /[\p{L}\p{N}]/u.test(name);
}
