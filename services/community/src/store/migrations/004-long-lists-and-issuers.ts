/**
 * No statement here reads or rewrites a table, so its locks are brief whatever is stored.
 *
 * Earlier code runs on this. It knows no `fraction`, so it may show a moved entry a few places off, and it does not carry
 * a suspension over to a new account.
 */
export const longListsAndIssuers = `
-- In the order that writes take them, so that a replica which is still serving waits rather than deadlocks.
lock table tags, playlists, playlist_entries, people;

-- Every row met a stricter check, so none needs another.
alter table playlists
  drop constraint playlists_size_check,
  add constraint playlists_size_check check (size between 0 and 10000) not valid;

-- An entry's place is seq + fraction. There is always room between two places, so a move changes one row.
alter table playlist_entries add column fraction numeric not null default 0;

-- A subject at an OpenID Connect issuer, as a hash. The row outlives its account, to refuse that account's tokens.
create table identities (
  key bytea primary key,
  person_id uuid references people on delete set null,
  account_ended_at timestamptz
);
create index identities_by_person on identities (person_id);

-- An issuer's tokens that were signed out, as hashes.
create table ended_tokens (key bytea primary key, expires_at timestamptz not null);
create index ended_tokens_by_expiry on ended_tokens (expires_at);

-- Slow hashes of the ways in which a suspended person signed in to an account that is now deleted.
create table suspension_marks (digest bytea primary key, salt bytea not null, person_id uuid not null);

create function publish_changed_tags() returns trigger language plpgsql as $$
begin
  perform pg_notify('backline_events', '- tags:' || song_id) from (select distinct song_id from changed) as songs;
  return null;
end $$;
create trigger tags_added_event after insert on tags
  referencing new table as changed execute function publish_changed_tags();
create trigger tags_removed_event after delete on tags
  referencing old table as changed execute function publish_changed_tags();
`;
