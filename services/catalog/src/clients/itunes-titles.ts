const WORD = /[^\s()[\]（）【】]+/gu;
/** "D**n" and "s*x", but not "M*A*S*H" or "*NSYNC". */
const STARRED_OUT = /\*{2}|^\p{L}\*\p{L}+$/u;

function standsFor(censored: string, word: string): boolean {
  const pieces = censored.toLowerCase().split('*');
  const plain = word.toLowerCase();
  if (pieces.length === 1) return pieces[0] === plain;
  return plain.startsWith(pieces[0] ?? '') && plain.endsWith(pieces.at(-1) ?? '');
}

/**
 * A title with the name of its version, such as "(Live)", which iTunes often writes only in the censored title. That
 * one also stars out rude words, so it gives the layout and the notes, and the plain title gives the words.
 */
export function versionedTitle(plain: string, censored: string | null): string {
  if (censored === null || censored === plain) return plain;
  const unplaced: string[] = plain.match(WORD) ?? [];
  let hasNote = false;
  const title = censored.replace(WORD, (word) => {
    const [next] = unplaced;
    if (next !== undefined && standsFor(word, next)) return unplaced.shift() ?? word;
    if (STARRED_OUT.test(word)) return '';
    hasNote ||= /[\p{L}\p{N}]/u.test(word);
    return word;
  });
  if (!hasNote || unplaced.length > 0) return plain;
  // Closes up the gaps that starred-out words have left.
  return title
    .replace(/(?<=[([])\s+|\s+(?=[)\]\s]|$)/g, '')
    .replace(/\s*(\(\)|\[\])/g, '')
    .trim();
}
