export const firstTables = `
-- With a GIN index, this finds a substring without LIKE and without an extension that a server may lack.
create function trigrams(text) returns text[] language sql immutable strict parallel safe as $$
  select array(select substr($1, start, 3) from generate_series(1, length($1) - 2) as start)
$$;

create domain web_link as text check (value ~* '^https?://' and length(value) <= 2048);

create table people (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity unique,
  email text not null unique check (email = lower(email collate "C")),
  name text not null check (length(name) between 1 and 100),
  search_key text not null,
  avatar_url text check (length(avatar_url) <= 2048),
  is_artist boolean not null default false,
  created_at timestamptz not null default now()
);
create index people_search on people using gin (trigrams(search_key));

create table sessions (
  id uuid primary key default gen_random_uuid(),
  person_id uuid not null references people on delete cascade,
  expires_at timestamptz not null
);
create index sessions_by_person on sessions (person_id);
create index sessions_by_expiry on sessions (expires_at);

create table sign_in_links (
  token_hash bytea primary key,
  email text not null,
  expires_at timestamptz not null
);
create index sign_in_links_by_email on sign_in_links (email);
create index sign_in_links_by_expiry on sign_in_links (expires_at);

create table rate_limits (
  key bytea primary key,
  uses timestamptz[] not null,
  expires_at timestamptz not null
);
create index rate_limits_by_expiry on rate_limits (expires_at);

create table pins (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity unique,
  person_id uuid not null references people on delete cascade,
  title text not null check (length(title) between 1 and 200),
  search_key text not null,
  link web_link not null,
  image web_link not null,
  song_id text,
  created_at timestamptz not null default now()
);
create index pins_by_person on pins (person_id, seq);
create index pins_search on pins using gin (trigrams(search_key));

create table comments (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  person_id uuid not null references people on delete cascade,
  song_id text not null,
  text text not null check (length(text) between 1 and 2000),
  created_at timestamptz not null default now()
);
create index comments_by_song on comments (song_id, seq);
create index comments_by_person on comments (person_id);

create table descriptions (
  song_id text primary key,
  person_id uuid not null references people on delete cascade,
  text text not null check (length(text) between 1 and 2000)
);
create index descriptions_by_person on descriptions (person_id);

create table playlists (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity unique,
  person_id uuid not null references people on delete cascade,
  title text not null check (length(title) between 1 and 200),
  search_key text not null,
  is_public boolean not null,
  size integer not null check (size between 0 and 200),
  created_at timestamptz not null default now()
);
create index playlists_by_person on playlists (person_id, seq);
create index public_playlists_by_person on playlists (person_id, seq) where is_public;
create index playlists_search on playlists using gin (trigrams(search_key));

create table playlist_entries (
  id uuid primary key default gen_random_uuid(),
  seq bigint generated always as identity,
  playlist_id uuid not null references playlists on delete cascade,
  song_id text not null
);
create index playlist_entries_in_order on playlist_entries (playlist_id, seq);

create table likes (
  person_id uuid not null references people on delete cascade,
  song_id text not null,
  seq bigint generated always as identity,
  primary key (person_id, song_id)
);
create index likes_by_person on likes (person_id, seq);

create table song_totals (
  song_id text primary key,
  likes integer not null default 0 check (likes >= 0),
  listens bigint not null default 0 check (listens >= 0)
);
create index most_played on song_totals (listens desc, song_id) where listens > 0;

create table tags (
  song_id text not null,
  value text not null check (length(value) between 1 and 100),
  person_id uuid not null references people on delete cascade,
  by_admin boolean not null,
  primary key (song_id, value, person_id)
);
create index tags_by_person on tags (person_id);

create table tag_totals (
  song_id text not null,
  value text not null,
  people integer not null check (people >= 0),
  admins integer not null check (admins >= 0),
  is_important boolean not null generated always as (admins > 0 or people >= 3) stored,
  primary key (song_id, value)
);
create index tag_totals_in_order on tag_totals (song_id, is_important desc, people desc, value);

-- Triggers keep the totals, so that they also hold when a deleted account takes its rows with it.
-- Each locks its rows in key order, so that two such deletions cannot deadlock.
create function count_likes() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    insert into song_totals (song_id, likes)
      select song_id, count(*) from changed group by song_id order by song_id
      on conflict (song_id) do update set likes = song_totals.likes + excluded.likes;
  else
    perform from song_totals where song_id in (select song_id from changed) order by song_id for update;
    update song_totals set likes = song_totals.likes - gone.likes
      from (select song_id, count(*) as likes from changed group by song_id) as gone
      where song_totals.song_id = gone.song_id;
  end if;
  return null;
end $$;
create trigger likes_added after insert on likes referencing new table as changed execute function count_likes();
create trigger likes_removed after delete on likes referencing old table as changed execute function count_likes();

create function count_tags() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    insert into tag_totals (song_id, value, people, admins)
      select song_id, value, count(*), count(*) filter (where by_admin) from changed group by 1, 2 order by 1, 2
      on conflict (song_id, value) do update
      set people = tag_totals.people + excluded.people, admins = tag_totals.admins + excluded.admins;
  else
    perform from tag_totals where (song_id, value) in (select song_id, value from changed)
      order by song_id, value for update;
    update tag_totals set people = tag_totals.people - gone.people, admins = tag_totals.admins - gone.admins
      from (
        select song_id, value, count(*) as people, count(*) filter (where by_admin) as admins from changed group by 1, 2
      ) as gone
      where (tag_totals.song_id, tag_totals.value) = (gone.song_id, gone.value);
    delete from tag_totals where people = 0 and (song_id, value) in (select song_id, value from changed);
  end if;
  return null;
end $$;
create trigger tags_added after insert on tags referencing new table as changed execute function count_tags();
create trigger tags_removed after delete on tags referencing old table as changed execute function count_tags();
`;
