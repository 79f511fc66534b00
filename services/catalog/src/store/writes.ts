import { type Kysely, sql } from 'kysely';
import { titleOf } from '../domain/text.ts';
import { albumIdOf, artistIdOf, type Dated, type Item, type ItemKey, keyOf, type Listing } from '../models.ts';
import { FORMAT_TERM, indexTerms, indexTitle, typoKeys, vocabularyOf } from './search-terms.ts';

/**
 * The lowest `eviction_rank` goes first. It starts as the time of storing, and each spell of use puts it a day further
 * ahead, so what is used often outlasts what was used once, and that outlasts what merely came with a response.
 */
const rankAfterUse = sql`least(greatest(eviction_rank, now()) + interval '1 day', now() + interval '30 days')`;

const isOutdated = sql`not search_terms.terms @> ${sql.lit(`{${FORMAT_TERM}}`)}`;

function termsOf(item: Item): object {
  return { kind: item.kind, id: item.id, title: indexTitle(titleOf(item)), terms: indexTerms(item).join(' ') };
}

function rowOf({ value: item, fetchedAt }: Dated<Item>): object {
  return {
    artist_id: artistIdOf(item),
    album_id: albumIdOf(item),
    // Kept as text, because PostgreSQL's JSON refuses some of what a title can hold.
    json: JSON.stringify(item),
    fetched_at: new Date(fetchedAt),
    is_explicit: 'explicit' in item && item.explicit === true,
    ...termsOf(item),
  };
}

function listingRowOf([key, { value, fetchedAt }]: [string, Dated<Listing>]): object {
  return {
    key,
    kinds: value.items.map(({ kind }) => kind),
    ids: value.items.map(({ id }) => id),
    cut_kinds: value.cutKinds,
    has_gaps: value.hasGaps ?? false,
    fetched_at: new Date(fetchedAt),
  };
}

/** The statements that change one source's rows. They take locks in order, or skip them, so replicas do not deadlock. */
export class Writes {
  readonly #db: Kysely<unknown>;
  readonly #source: string;

  constructor(db: Kysely<unknown>, source: string) {
    this.#db = db;
    this.#source = source;
  }

  async saveItems(items: readonly Dated<Item>[]): Promise<void> {
    const rows = items.toSorted((a, b) => (keyOf(a.value) < keyOf(b.value) ? -1 : 1)).map(rowOf);
    await this.#saveWords(items.map(({ value }) => value));
    await sql`
      with given as (
        select * from json_to_recordset(${JSON.stringify(rows)}::json) as given (
          kind text, id bigint, artist_id bigint, album_id bigint, json text, fetched_at timestamptz,
          is_explicit boolean, title text, terms text
        )
      ), saved as (
        insert into catalog.items (source, kind, id, artist_id, album_id, json, fetched_at, eviction_rank)
        select ${this.#source}, kind, id, artist_id, album_id, json, fetched_at, now() from given
        on conflict (source, kind, id) do update set
          artist_id = excluded.artist_id, album_id = excluded.album_id, json = excluded.json,
          fetched_at = excluded.fetched_at, eviction_rank = greatest(items.eviction_rank, excluded.eviction_rank)
        where items.fetched_at <= excluded.fetched_at
        returning source, kind, id
      )
      insert into catalog.search_terms (source, kind, id, is_explicit, title, terms)
      select source, saved.kind, saved.id, is_explicit, title, string_to_array(terms, ' ')
      from saved join given on given.kind = saved.kind and given.id = saved.id
      on conflict (source, kind, id) do update set
        is_explicit = excluded.is_explicit, title = excluded.title, terms = excluded.terms
      where (search_terms.is_explicit, search_terms.title, search_terms.terms)
        <> (excluded.is_explicit, excluded.title, excluded.terms)`.execute(this.#db);
  }

  /** Gives up to `limit` rows that an earlier release indexed today's terms, and returns how many there were. */
  async reindex(limit: number): Promise<number> {
    const { rows } = await sql<{ json: string }>`
      select json from catalog.items where (source, kind, id) in (
        select source, kind, id from catalog.search_terms
        where source = ${this.#source} and ${isOutdated} order by kind, id limit ${limit}
      )`.execute(this.#db);
    if (rows.length === 0) return 0;
    const items = rows.map(({ json }): Item => JSON.parse(json));
    await this.#saveWords(items);
    await sql`
      with locked as (
        select source, kind, id, given.title, given.terms
        from json_to_recordset(${JSON.stringify(items.map(termsOf))}::json)
          as given (kind text, id bigint, title text, terms text)
        join catalog.search_terms using (kind, id)
        where source = ${this.#source} and ${isOutdated} for no key update of search_terms skip locked
      )
      update catalog.search_terms set title = locked.title, terms = string_to_array(locked.terms, ' ') from locked
      where (search_terms.source, search_terms.kind, search_terms.id) = (locked.source, locked.kind, locked.id)
    `.execute(this.#db);
    return rows.length;
  }

  async deleteItems(keys: readonly ItemKey[]): Promise<void> {
    await sql`delete from catalog.items where ${this.#isAmong(keys)}`.execute(this.#db);
  }

  async saveListings(listings: readonly [string, Dated<Listing>][]): Promise<void> {
    const rows = listings.toSorted(([a], [b]) => (a < b ? -1 : 1)).map(listingRowOf);
    await sql`
      insert into catalog.listings (source, key, kinds, ids, cut_kinds, has_gaps, fetched_at, eviction_rank)
      select ${this.#source}, key, kinds, ids, cut_kinds, has_gaps, fetched_at, now()
      from json_to_recordset(${JSON.stringify(rows)}::json) as given (
        key text, kinds text[], ids bigint[], cut_kinds text[], has_gaps boolean, fetched_at timestamptz
      )
      on conflict (source, key) do update set
        kinds = excluded.kinds, ids = excluded.ids, cut_kinds = excluded.cut_kinds, has_gaps = excluded.has_gaps,
        fetched_at = excluded.fetched_at
      where listings.fetched_at <= excluded.fetched_at`.execute(this.#db);
  }

  async useItems(keys: readonly ItemKey[]): Promise<void> {
    await sql`
      update catalog.items set eviction_rank = ${rankAfterUse}
      where (source, kind, id) in (
        select source, kind, id from catalog.items where ${this.#isAmong(keys)} for no key update skip locked
      )`.execute(this.#db);
  }

  /** A listing is useless without its items, so they follow it, one use behind. */
  async useListings(keys: readonly string[]): Promise<void> {
    await sql`
      with used as (
        update catalog.listings set eviction_rank = ${rankAfterUse}
        where (source, key) in (
          select source, key from catalog.listings
          where source = ${this.#source} and key = any(${keys}::text[]) for update skip locked
        )
        returning kinds, ids, eviction_rank - interval '1 day' as item_rank
      ), raised as (
        select source, items.kind, items.id, item_rank
        from used, unnest(kinds, ids) as entry (kind, id), catalog.items
        where source = ${this.#source} and items.kind = entry.kind and items.id = entry.id
          and eviction_rank < item_rank - interval '12 hours'
        for no key update of items skip locked
      )
      update catalog.items set eviction_rank = item_rank from raised
      where (items.source, items.kind, items.id) = (raised.source, raised.kind, raised.id)`.execute(this.#db);
  }

  async #saveWords(items: readonly Item[]): Promise<void> {
    const rows = vocabularyOf(items).map((word) => ({ word, keys: typoKeys(word) }));
    await sql`
      insert into catalog.words (source, word, keys, eviction_rank)
      select ${this.#source}, word, keys, now()
      from json_to_recordset(${JSON.stringify(rows)}::json) as given (word text, keys text[])
      on conflict do nothing`.execute(this.#db);
  }

  #isAmong(keys: readonly ItemKey[]): ReturnType<typeof sql> {
    return sql`source = ${this.#source} and (kind, id) in (
      select * from unnest(${keys.map(({ kind }) => kind)}::text[], ${keys.map(({ id }) => id)}::bigint[]))`;
  }
}
