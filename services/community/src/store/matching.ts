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

/** Whether the text could be the id of a stored row. PostgreSQL would fail a whole statement for one that is not. */
export function isRowId(id: unknown): id is string {
  return typeof id === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id);
}

/**
 * Hides a deleted account's rows until they have been removed. The planner expects `not in` to drop half of all rows,
 * and would then sort a list rather than walk its index.
 */
export function isNotDeleted(personColumn = 'person_id'): Expression<SqlBool> {
  return sql`${sql.raw(personColumn)} <> all (array(select person_id from pending_deletions))`;
}
