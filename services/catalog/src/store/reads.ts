import { type Kysely, type RawBuilder, sql } from 'kysely';
import { indexTitle, matches, queryTerms, searchWords, type Text } from '../domain/search-terms.ts';
import type { Dated, Item, ItemKey, Kind, Listing } from '../models.ts';

/** The last character in byte order, so `prefix + LAST` lies past all that starts with the prefix. */
const LAST = '\u{10FFFF}';

/** Of each kind, unless more are asked for: enough to rank and to fill a page, and few enough for every keystroke. */
export const STORE_CANDIDATES = 50;

export interface WorksQuery {
  kind: Kind;
  artistId: string;
  limit: number;
}

interface ItemRow {
  json: string;
  fetchedAt: Date;
}

interface ListingRow {
  key: string;
  /** Null for an item that is no longer stored. */
  jsons: (string | null)[];
  cutKinds: Kind[];
  hasGaps: boolean;
  fetchedAt: Date;
}

function datedItem({ json, fetchedAt }: ItemRow): Dated<Item> {
  return { value: JSON.parse(json), fetchedAt: fetchedAt.getTime() };
}

function hasTerms({ readings }: Text): RawBuilder<boolean> {
  const alternatives = readings.map((reading) => sql`terms @> ${queryTerms(reading)}::text[]`);
  return sql`(${sql.join([sql`false`, ...alternatives], sql` or `)})`;
}

/** The statements that read one source's rows. */
export class Reads {
  readonly #db: Kysely<unknown>;
  readonly #source: string;

  constructor(db: Kysely<unknown>, source: string) {
    this.#db = db;
    this.#source = source;
  }

  items(keys: readonly ItemKey[]): Promise<Dated<Item>[]> {
    return this.#items(sql`
      select json, fetched_at
      from unnest(${keys.map(({ kind }) => kind)}::text[], ${keys.map(({ id }) => id)}::bigint[]) as wanted (kind, id)
      join catalog.items on items.source = ${this.#source} and items.kind = wanted.kind and items.id = wanted.id`);
  }

  /** Leaves out a listing that has lost an item, as it no longer says what iTunes said. */
  async listings(keys: readonly string[]): Promise<Map<string, Dated<Listing>>> {
    const { rows } = await sql<ListingRow>`
      select key, cut_kinds, has_gaps, fetched_at, array(
        select (select json from catalog.items
                where items.source = listings.source and items.kind = entry.kind and items.id = entry.id)
        from unnest(kinds, ids) with ordinality as entry (kind, id, place)
        order by place
      ) as jsons
      from catalog.listings where source = ${this.#source} and key = any(${keys}::text[])`.execute(this.#db);
    return new Map(
      rows.flatMap(({ key, jsons, cutKinds, hasGaps, fetchedAt }) => {
        if (!jsons.every((json) => json !== null)) return [];
        const items = jsons.map((json): Item => JSON.parse(json));
        return [[key, { value: { items, cutKinds, hasGaps }, fetchedAt: fetchedAt.getTime() }]];
      }),
    );
  }

  /** For each query, those filed under the artist, the most used first. */
  async works(queries: readonly WorksQuery[]): Promise<Dated<Item>[][]> {
    const { rows } = await sql<ItemRow & { place: number }>`
      select place::int - 1 as place, json, fetched_at
      from unnest(${queries.map(({ kind }) => kind)}::text[], ${queries.map(({ artistId }) => artistId)}::bigint[],
        ${queries.map(({ limit }) => limit)}::int[]) with ordinality as wanted (kind, artist_id, most, place),
      lateral (
        select id, json, fetched_at, eviction_rank from catalog.items
        where source = ${this.#source} and kind = wanted.kind and artist_id = wanted.artist_id
        order by eviction_rank desc, id limit most
      ) as found
      order by eviction_rank desc, id`.execute(this.#db);
    const byPlace = Map.groupBy(rows, ({ place }) => place);
    return queries.map((_, place) => (byPlace.get(place) ?? []).map(datedItem));
  }

  /** The albums' own rows and their songs. */
  albums(ids: readonly string[]): Promise<Dated<Item>[]> {
    return this.#items(sql`
      select json, fetched_at from catalog.items where source = ${this.#source} and album_id = any(${ids}::bigint[])`);
  }

  /**
   * Up to `limit` matches, the most used first. Titles that start with the text are the best matches and come from a
   * B-tree in bounded time, so the words' index is read only if there are too few of those.
   */
  search(kind: Kind, text: Text, limit: number): Promise<Dated<Item>[]> {
    const title = indexTitle(text);
    const startsWithText = sql`(title >= ${title} and title < ${title + LAST})`;
    return this.#matching(
      text,
      sql`kind = ${sql.lit(kind)}`,
      sql`
        (select source, kind, id from catalog.search_terms
         where source = ${this.#source} and kind = ${kind} and ${startsWithText} order by title limit ${limit})
        union all
        select source, kind, id from having_terms where source = ${this.#source} and not ${startsWithText}
        limit ${limit}`,
    );
  }

  searchExplicit(text: Text, limit: number): Promise<Dated<Item>[]> {
    const chosen = sql`select source, kind, id from having_terms where source = ${this.#source} limit ${limit}`;
    return this.#matching(text, sql`is_explicit`, chosen);
  }

  async #matching(text: Text, among: RawBuilder<unknown>, chosen: RawBuilder<unknown>): Promise<Dated<Item>[]> {
    // `materialized` hides the limit from the planner, which would bet on a scan of the table finding enough early.
    const found = await this.#items(sql`
      with having_terms as materialized (
        select source, kind, id, title from catalog.search_terms where ${among} and ${hasTerms(text)}
      )
      select json, fetched_at from (${chosen}) as chosen join catalog.items using (source, kind, id)
      order by eviction_rank desc, id`);
    return found.filter(({ value }) => matches(text, searchWords(value)));
  }

  async #items(statement: RawBuilder<ItemRow>): Promise<Dated<Item>[]> {
    const { rows } = await statement.execute(this.#db);
    return rows.map(datedItem);
  }
}
