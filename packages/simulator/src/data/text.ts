/** Without case, accents or punctuation. Not the clients' own folding, or a mistake in that could never show. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, ' ')
    .trim();
}

export function wordsOf(text: string): string[] {
  return fold(text).split(' ').filter(Boolean);
}

export function slug(text: string): string {
  return encodeURIComponent(wordsOf(text).join('-').normalize('NFC'));
}

/** Drops what a store adds to a title: anything in brackets, or after a dash. */
export function bareTitle(name: string): string {
  return name.replace(/ (?:[([].*|- .*)$/, '');
}
