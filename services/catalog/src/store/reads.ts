import { type Kysely, type RawBuilder, sql } from 'kysely';
import { matches } from '../domain/matching.ts';
import type { Text } from '../domain/text.ts';
import type { Dated, Item, ItemKey, Kind, Listing } from '../models.ts';
import { indexTitle, looseTerms, queryTerms, typoKeys, WHOLE_MARK, wholeNumberTerms } from './search-terms.ts';

/** The last character in byte order, so `prefix + LAST` lies past all that starts with the prefix. */
const LAST = '\u{10FFFF}';

/** Of each kind, unless more are asked for: enough to rank and to fill a page, and few enough for every keystroke. */
export const STORE_CANDIDATES = 50;

const LONGEST_SHORT_WORD = 4;

type Condition = RawBuilder<boolean>;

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

const tierName = (tier: number): RawBuilder<unknown> => sql.id(`tier${tier}`);

function hasTerms({ readings }: Text): Condition {
  const alternatives = readings.map((reading) => sql`terms @> ${queryTerms(reading)}::text[]`);
  return sql`(${sql.join([sql`false`, ...alternatives], sql` or `)})`;
}

/**
 * The terms of the stored words that are near one. Keys on each item would repeat a common word's long index entry. A
 * short word is near dozens, which are slow to search for, so it is corrected only if no item has had it.
 */
function corrections(source: string, word: string | undefined): RawBuilder<string[]> {
  if (!word) return sql`'{}'::text[]`;
  const isUnknown = sql`not exists (select from catalog.words where source = ${source} and word = ${word})`;
  return sql`array(
    select ${WHOLE_MARK} || word from catalog.words
    where keys && ${typoKeys(word)}::text[] and source = ${source}
      and ${word.length > LONGEST_SHORT_WORD ? sql`word <> ${word}` : isUnknown})`;
}

/** Each word is there in some form, and at most one of them mistyped. The index serves the first half. */
function hasLooseTerms(source: string, text: Text): Condition {
  const words = looseTerms(text);
  if (words.length === 0) return sql`false`;
  const present = words.map(
    ({ spelt, doubtful }) => sql`terms && (${spelt}::text[] || ${corrections(source, doubtful)})`,
  );
  const typos = words.map(({ spelt }) => sql`(not terms && ${spelt}::text[])::int`);
  return sql`(${sql.join(present, sql` and `)} and ${sql.join(typos, sql` + `)} <= 1)`;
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
   * B-tree in bounded time. Each looser sort of match is looked for only if those before it are too few.
   */
  search(kind: Kind, text: Text, limit: number): Promise<Dated<Item>[]> {
    const title = indexTitle(text);
    const numbers = wholeNumberTerms(text);
    const startsWithText: Condition = sql`(title >= ${title} and title < ${title + LAST})`;
    const hasWholeNumbers: Condition = sql`(${hasTerms(text)} and terms @> ${numbers}::text[])`;
    const strict = [startsWithText, ...(numbers.length > 0 ? [hasWholeNumbers] : []), hasTerms(text)];
    const conditions = [...strict, hasLooseTerms(this.#source, text)];
    const tiers = conditions.map((condition, tier) =>
      tier === 0
        ? sql`source = ${this.#source} and kind = ${kind} and ${condition} order by title limit ${limit}`
        : sql`kind = ${sql.lit(kind)} and ${condition} and not (${sql.join(conditions.slice(0, tier), sql` or `)})`,
    );
    return this.#matching(text, tiers, limit);
  }

  searchExplicit(text: Text, limit: number): Promise<Dated<Item>[]> {
    return this.#matching(text, [sql`is_explicit and ${hasTerms(text)}`], limit);
  }

  /** Takes from each tier in turn, so a later one is read only as far as it is needed. */
  async #matching(text: Text, tiers: RawBuilder<unknown>[], limit: number): Promise<Dated<Item>[]> {
    // `materialized` hides the limit from the planner, which would bet on a scan of the table finding enough early.
    const named = tiers.map(
      (where, tier) =>
        sql`${tierName(tier)} as materialized (select source, kind, id from catalog.search_terms where ${where})`,
    );
    const own = tiers.map((_, tier) => sql`select * from ${tierName(tier)} where source = ${this.#source}`);
    const found = await this.#items(sql`
      with ${sql.join(named)}
      select json, fetched_at from (${sql.join(own, sql` union all `)} limit ${limit}) as chosen
      join catalog.items using (source, kind, id)
      order by eviction_rank desc, id`);
    return found.filter(({ value }) => matches(text, value));
  }

  async #items(statement: RawBuilder<ItemRow>): Promise<Dated<Item>[]> {
    const { rows } = await statement.execute(this.#db);
    return rows.map(datedItem);
  }
}
