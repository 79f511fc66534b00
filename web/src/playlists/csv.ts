/** Tells Excel that the file is UTF-8. */
export const BYTE_ORDER_MARK = '\uFEFF';

const MONTHS = ['en', undefined].flatMap((language) =>
  (['long', 'short'] as const).flatMap((month) =>
    Array.from({ length: 12 }, (_, index) =>
      new Date(2000, index).toLocaleString(language, { month }).replace('.', ''),
    ),
  ),
);

/** The letters that can be part of a number, a date or a time. */
const VALUE_WORDS = new Set(
  [...MONTHS, ...'sept a p am pm e t z st nd rd th 年 月 日'.split(' ')].map((word) => word.toLowerCase()),
);

/** Whether a spreadsheet would take this for a formula, a number, a date, a time, an error or a truth value. */
function looksLikeValue(text: string): boolean {
  const plain = text.normalize('NFKC').toLowerCase();
  if (/^(\s*[=+\-@#']|[\t\r\n]|\s*(true|false)\s*$)/.test(plain)) return true;
  return /\p{Nd}/u.test(plain) && (plain.match(/\p{L}+/gu) ?? []).every((word) => VALUE_WORDS.has(word));
}

/** One line (RFC 4180). Quotes alone do not keep "1979" or "=1+1" text in a spreadsheet: an apostrophe before it does. */
export function csvLine(cells: readonly (string | number | null | undefined)[]): string {
  const written = cells.map((cell) =>
    typeof cell === 'string' ? `"${looksLikeValue(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"` : (cell ?? ''),
  );
  return `${written.join(',')}\r\n`;
}
