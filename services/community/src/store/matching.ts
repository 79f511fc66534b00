import { type Expression, type SqlBool, sql } from 'kysely';

const TRIGRAM_LENGTH = 3;

/** Folds case here rather than in SQL, where the result would depend on the server's locale. */
export function searchKey(text: string): string {
  return text.normalize('NFD').toLowerCase().toUpperCase().normalize('NFC');
}

/** Whether a row's search key contains the text, every character of which stands for itself. */
export function containsText(text: string | undefined): Expression<SqlBool> {
  if (text === undefined) return sql`true`;
  const key = searchKey(text);
  const isFound = sql<SqlBool>`strpos(search_key, ${key}) > 0`;
  return [...key].length < TRIGRAM_LENGTH ? isFound : sql`trigrams(search_key) @> trigrams(${key}) and ${isFound}`;
}

/** One parameter however many the ids, where `in` would take one each. */
export function anyOf(ids: readonly string[]): Expression<string> {
  return sql`any(${ids})`;
}
