import { foldName } from '@backline/music';

const WORD = /[^\s()[\]（）【】]+/gu;
const NOTE = /\([^()]*\)|\[[^[\]]*\]|（[^（）]*）/g;
/** "D**n" and "Sh*t", but not "M*A*S*H" or "*NSYNC". */
const STARRED_OUT = /\*{2}|^[^*]*\p{L}\*\p{L}[^*]*$/u;
const LETTER = /[\p{L}\p{N}]/u;

function standsFor(censored: string, word: string): boolean {
  const pieces = censored.toLowerCase().split('*');
  if (pieces.length === 1) return foldName(censored) === foldName(word);
  const plain = word.toLowerCase();
  return plain.startsWith(pieces[0] ?? '') && plain.endsWith(pieces.at(-1) ?? '');
}

const unlessStarred = (word: string): string => (STARRED_OUT.test(word) ? '' : word);

/** Closes up the gaps that starred-out words have left. */
function tidy(title: string): string {
  return title
    .replace(/(?<=[([])\s+|\s+(?=[)\]\s]|$)/g, '')
    .replace(/\s*(\(\)|\[\])/g, '')
    .trim();
}

/** The censored title with the plain one's words put back, or undefined if it does not hold them all in order. */
function restored(plain: string, censored: string): string | undefined {
  const unplaced: string[] = plain.match(WORD) ?? [];
  let hasNote = false;
  const title = censored.replace(WORD, (word) => {
    const [next] = unplaced;
    if (next === undefined || !standsFor(word, next)) {
      hasNote ||= LETTER.test(unlessStarred(word));
      return unlessStarred(word);
    }
    unplaced.shift();
    return /[,:;]$/.test(next) ? next : next + (/[,:;]$/.exec(word)?.[0] ?? '');
  });
  if (unplaced.length > 0) return undefined;
  return hasNote ? tidy(title) : plain;
}

/** What the censored title has after the plain one, or else its bracketed notes that say something new. */
function additions(plain: string, censored: string): string {
  const rest = censored.slice(plain.length);
  if (censored.startsWith(plain) && /^[^\p{L}\p{N}\p{M}*]/u.test(rest)) return rest.replace(WORD, unlessStarred);
  const known = new Set(foldName(plain).split(' '));
  const isNew = (note: string): boolean =>
    LETTER.test(note) &&
    foldName(note)
      .split(' ')
      .some((word) => !known.has(word));
  const notes = (censored.match(NOTE) ?? []).map((note) => note.replace(WORD, unlessStarred));
  return notes
    .filter(isNew)
    .map((note) => ` ${note}`)
    .join('');
}

/**
 * A title with the name of its version, such as "(Live)", which iTunes often writes only in the censored title. That
 * one also stars out rude words, so it gives the layout and the notes, and the plain title gives the words.
 */
export function versionedTitle(plain: string, censored: string | null): string {
  if (censored === null || censored === plain) return plain;
  return restored(plain, censored) ?? tidy(plain + additions(plain, censored));
}
