/**
 * Unicode's case mappings beyond ASCII, for decomposed text. `3d8-3ee/2:3d9` maps every second code point from 3d8 to
 * 3ee onto those from 3d9. They are spelt out because SQL's `lower` follows the server's locale, and JavaScript's the
 * version of Node.
 */
const CASE_RUNS = `
  b5:3bc c6:e6 d0:f0 d8:f8 de:fe 110:111 126:127 132:133 13f-141/2:140 14a:14b 152:153 166:167 17f:73 181:253
  182-184/2:183 186:254 187:188 189-18a:256 18b:18c 18e:1dd 18f:259 190:25b 191:192 193:260 194:263 196:269 197:268
  198:199 19c:26f 19d:272 19f:275 1a2-1a4/2:1a3 1a6:280 1a7:1a8 1a9:283 1ac:1ad 1ae:288 1b1-1b2:28a 1b3-1b5/2:1b4
  1b7:292 1b8:1b9 1bc:1bd 1c4:1c6 1c5:1c6 1c7:1c9 1c8:1c9 1ca:1cc 1cb:1cc 1e4:1e5 1f1:1f3 1f2:1f3 1f6:195 1f7:1bf
  21c:21d 220:19e 222-224/2:223 23a:2c65 23b:23c 23d:19a 23e:2c66 241:242 243:180 244:289 245:28c 246-24e/2:247
  345:3b9 370-372/2:371 376:377 37f:3f3 391-3a1:3b1 3a3-3a9:3c3 3c2:3c3 3cf:3d7 3d0:3b2 3d1:3b8 3d5:3c6 3d6:3c0
  3d8-3ee/2:3d9 3f0:3ba 3f1:3c1 3f4:3b8 3f5:3b5 3f7:3f8 3f9:3f2 3fa:3fb 3fd-3ff:37b 402-404/2:452 405-406:455
  408-40b:458 40f:45f 410-418:430 41a-42f:43a 460-474/2:461 478-480/2:479 48a-4be/2:48b 4c0:4cf 4c3-4cd/2:4c4 4d4:4d5
  4d8:4d9 4e0:4e1 4e8:4e9 4f6:4f7 4fa-52e/2:4fb 531-556:561 10a0-10c5:2d00 10c7:2d27 10cd:2d2d 13a0-13ef:ab70
  13f0-13f5:13f8 1c80:432 1c81:434 1c82:43e 1c83-1c84:441 1c85:442 1c86:44a 1c87:463 1c88:a64b 1c89:1c8a
  1c90-1cba:10d0 1cbd-1cbf:10fd 1e9e:df 1efa-1efe/2:1efb 2132:214e 2160-216f:2170 2183:2184 24b6-24cf:24d0
  2c00-2c2f:2c30 2c60:2c61 2c62:26b 2c63:1d7d 2c64:27d 2c67-2c6b/2:2c68 2c6d:251 2c6e:271 2c6f:250 2c70:252 2c72:2c73
  2c75:2c76 2c7e-2c7f:23f 2c80-2ce2/2:2c81 2ceb-2ced/2:2cec 2cf2:2cf3 a640-a66c/2:a641 a680-a69a/2:a681
  a722-a72e/2:a723 a732-a76e/2:a733 a779-a77b/2:a77a a77d:1d79 a77e-a786/2:a77f a78b:a78c a78d:265 a790-a792/2:a791
  a796-a7a8/2:a797 a7aa:266 a7ab:25c a7ac:261 a7ad:26c a7ae:26a a7b0:29e a7b1:287 a7b2:29d a7b3:ab53 a7b4-a7c2/2:a7b5
  a7c4:a794 a7c5:282 a7c6:1d8e a7c7-a7c9/2:a7c8 a7cb:264 a7cc-a7da/2:a7cd a7dc:19b a7f5:a7f6 ff21-ff3a:ff41
  10400-10427:10428 104b0-104d3:104d8 10570-1057a:10597 1057c-1058a:105a3 1058c-10592:105b3 10594-10595:105bb
  10c80-10cb2:10cc0 10d50-10d65:10d70 118a0-118bf:118c0 16e40-16e5f:16e60 16ea0-16eb8:16ebb 1e900-1e921:1e922`;

function casePairs(run: string): [string, string][] {
  const [, first = '', last = first, step = '1', target = ''] = /^(\w+)(?:-(\w+))?(?:\/(\d))?:(\w+)$/.exec(run) ?? [];
  const [from = 0, to = 0, onto = 0] = [first, last, target].map((hex) => Number.parseInt(hex, 16));
  return Array.from({ length: (to - from) / Number(step) + 1 }, (_, index) => [
    String.fromCodePoint(from + index * Number(step)),
    String.fromCodePoint(onto + index * Number(step)),
  ]);
}

const pairs = CASE_RUNS.trim().split(/\s+/).flatMap(casePairs);
const capitals = pairs.map(([capital]) => capital).join('');
const smalls = pairs.map(([, small]) => small).join('');

/**
 * Earlier code runs on this: the database folds each tag itself, whoever writes it, and gives all of a tag's rows one
 * spelling, so that code can still remove a tag by the spelling that it shows.
 */
export const foldedTags = String.raw`
create function fold_tag(tag text) returns text language plpgsql immutable strict parallel safe as $$
begin
  if octet_length(tag) > length(tag) then
    tag := translate(normalize(tag, nfd), '${capitals}', '${smalls}');
    tag := replace(tag, 'ß', 'ss');
    tag := regexp_replace(tag, E'([iI])\u0307', 'i', 'g');
    tag := regexp_replace(tag, E'[\u0085\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff]', ' ', 'g');
  end if;
  return btrim(regexp_replace(lower(tag collate "C"), E'[ \t-\r]+', ' ', 'g'));
end $$;

drop trigger tags_added on tags;
drop trigger tags_removed on tags;
alter table tags drop constraint tags_pkey;
alter table tags add column key text not null generated always as (fold_tag(value)) stored;

-- A tag is shown in the spelling that most people gave it.
truncate tag_totals;
alter table tag_totals drop constraint tag_totals_pkey, add column key text not null;
insert into tag_totals (song_id, key, value, people, admins)
  select song_id, key, mode() within group (order by value collate "C"),
    count(distinct person_id), count(distinct person_id) filter (where by_admin)
  from tags group by song_id, key;
alter table tag_totals add primary key (song_id, key);

-- Someone who set several spellings keeps one vote, which is an admin's if any of them was.
delete from tags where ctid in (
  select ctid from (
    select ctid, row_number() over (partition by song_id, key, person_id order by by_admin desc) as place from tags
  ) as votes where place > 1
);
update tags set value = shown.value from tag_totals as shown
  where (tags.song_id, tags.key) = (shown.song_id, shown.key) and tags.value <> shown.value;
alter table tags add primary key (song_id, key, person_id);
analyze tags, tag_totals;

create function spell_tag() returns trigger language plpgsql as $$
declare
  folded text := fold_tag(new.value);
begin
  new.value := coalesce((select value from tag_totals where song_id = new.song_id and key = folded), new.value);
  return new;
end $$;
create trigger tags_spelt before insert on tags for each row execute function spell_tag();

create or replace function count_tags() returns trigger language plpgsql as $$
begin
  if tg_op = 'INSERT' then
    insert into tag_totals (song_id, key, value, people, admins)
      select song_id, key, min(value), count(*), count(*) filter (where by_admin) from changed group by 1, 2 order by 1, 2
      on conflict (song_id, key) do update
      set people = tag_totals.people + excluded.people, admins = tag_totals.admins + excluded.admins;
  else
    perform from tag_totals where (song_id, key) in (select song_id, key from changed) order by song_id, key for update;
    update tag_totals set people = tag_totals.people - gone.people, admins = tag_totals.admins - gone.admins
      from (
        select song_id, key, count(*) as people, count(*) filter (where by_admin) as admins from changed group by 1, 2
      ) as gone
      where (tag_totals.song_id, tag_totals.key) = (gone.song_id, gone.key);
    delete from tag_totals where people = 0 and (song_id, key) in (select song_id, key from changed);
  end if;
  return null;
end $$;
create trigger tags_added after insert on tags referencing new table as changed execute function count_tags();
create trigger tags_removed after delete on tags referencing old table as changed execute function count_tags();
`;
