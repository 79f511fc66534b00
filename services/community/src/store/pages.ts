import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db, Tables } from './tables.ts';

/** Part of a list. `before` is the `seq` of the last row already seen. */
export interface Page {
  limit: number;
  before?: number | undefined;
}

/** Part of the list that belongs to one song, person or playlist. */
export interface PageOf extends Page {
  parentId: string;
}

/** What a query given to `readPages` knows of the page that it is reading. */
export const page = {
  songId: sql<string>`page.parent_id`,
  rowId: sql<string>`page.parent_id::uuid`,
  before: sql<number>`page.before`,
};

/** Runs `rows` for each page, all in one statement. Each run walks an index, and stops at its own limit. */
export async function readPages<Table extends keyof Tables, Row>(
  db: Db,
  pages: readonly PageOf[],
  rows: SelectQueryBuilder<Tables, Table, Row>,
): Promise<Row[][]> {
  const found = await sql<Row & { place: number }>`
    select page.place, item.*
    from unnest(
      ${pages.map(({ parentId }) => parentId)}::text[],
      ${pages.map(({ limit }) => limit)}::integer[],
      ${pages.map(({ before }) => before ?? Number.MAX_SAFE_INTEGER)}::bigint[]
    ) with ordinality as page (parent_id, size, before, place)
    cross join lateral ${rows.limit(sql<number>`page.size`)} as item`.execute(db);
  const byPlace = Map.groupBy(found.rows, ({ place }) => place);
  return pages.map((_page, index) => byPlace.get(index + 1) ?? []);
}
