import type { Migration } from '@backline/service/postgres';

/**
 * Never edit one that has been released: add another. They use no extension, which a managed server may lack, and
 * compare text by bytes, so that the server's locale does not matter.
 */
export const MIGRATIONS: readonly Migration[] = [
  {
    earlierCodeCanRun: true,
    sql: `
      create table items (
        source text collate "C" not null,
        kind text collate "C" not null,
        id bigint not null,
        artist_id bigint,
        album_id bigint,
        json text not null,
        fetched_at timestamptz not null,
        eviction_rank timestamptz not null,
        primary key (source, kind, id)
      );
      create index items_by_artist on items (source, kind, artist_id) where artist_id is not null;
      create index items_by_album on items (source, album_id) where album_id is not null;
      create index items_by_eviction_rank on items (eviction_rank);

      -- Apart from items, so that using or refreshing an item does not rewrite its many index entries.
      create table search_terms (
        source text collate "C" not null,
        kind text collate "C" not null,
        id bigint not null,
        is_explicit boolean not null,
        title text collate "C" not null,
        terms text[] collate "C" not null,
        primary key (source, kind, id),
        foreign key (source, kind, id) references items on delete cascade
      );
      create index titles on search_terms (source, kind, title);
      -- Every search would have to read through a list of pending entries.
      create index artist_terms on search_terms using gin (terms) with (fastupdate = off) where kind = 'ARTIST';
      create index album_terms on search_terms using gin (terms) with (fastupdate = off) where kind = 'ALBUM';
      create index song_terms on search_terms using gin (terms) with (fastupdate = off) where kind = 'SONG';
      create index podcast_terms on search_terms using gin (terms) with (fastupdate = off) where kind = 'PODCAST';
      create index explicit_terms on search_terms using gin (terms) with (fastupdate = off) where is_explicit;

      create table listings (
        source text collate "C" not null,
        key text collate "C" not null,
        kinds text[] collate "C" not null,
        ids bigint[] not null,
        cut_kinds text[] not null,
        has_gaps boolean not null,
        fetched_at timestamptz not null,
        eviction_rank timestamptz not null,
        primary key (source, key)
      );
      create index listings_by_eviction_rank on listings (eviction_rank);
    `,
  },
  {
    earlierCodeCanRun: true,
    sql: `
      -- Every word that items have had, under the keys by which a mistyped one finds it.
      create table words (
        source text collate "C" not null,
        word text collate "C" not null,
        keys text[] collate "C" not null,
        eviction_rank timestamptz not null,
        primary key (source, word)
      );
      create index words_by_key on words using gin (keys) with (fastupdate = off);

      -- The rows that have no terms for whole or joined words yet. They are found as before until they are reindexed.
      create index outdated_terms on search_terms (source, kind, id) where not terms @> '{#2}';
    `,
  },
];
