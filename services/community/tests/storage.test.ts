import { hash } from 'node:crypto';
import { signToken } from '@backline/service';
import { migrate } from '@backline/service/postgres';
import pg from 'pg';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { MIGRATIONS } from '../src/store/migrations/index.ts';
import { codesOf, newEmail, openWorld, SECRETS, SEND_LINK, TRADE_LINK, times } from './support/community.ts';
import { openRelay } from './support/relay.ts';

const world = await openWorld();
const community = await world.open();
const ada = await community.signIn('admin@example.com');

const versionsAt = async (url) =>
  (
    await world.sql(
      'select version from schema_migrations union select version from compatible_migrations order by 1',
      [],
      url,
    )
  ).map(({ version }) => version);
const EVERY_VERSION = MIGRATIONS.map((_statements, index) => index + 1);

const breaking = (sql) => ({ sql, earlierCodeCanRun: false });

async function migrateAt(url, migrations) {
  const client = new pg.Client(url);
  await client.connect();
  await migrate(client, migrations).finally(() => client.end());
}

/** The statements that `work` sends, each as `[text, parameters]`. */
async function statementsOf(work) {
  const spy = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await work();
    return spy.mock.calls.filter(([text]) => !/^(select 1$|set )/.test(text));
  } finally {
    spy.mockRestore();
  }
}

describe('migrations', () => {
  it('run once when replicas start together', async () => {
    const DATABASE_URL = await world.newDatabase();
    const replicas = await times(3, () => world.open({ DATABASE_URL }));
    for (const { data } of replicas) expect(await data('{ pins { id } }')).toEqual({ pins: [] });
    expect(await versionsAt(DATABASE_URL)).toEqual(EVERY_VERSION);
  });

  it('apply only what is new, all or nothing, after which older code refuses to start', async () => {
    const DATABASE_URL = await world.newDatabase();
    const next = breaking('alter table people add column mood text');
    await migrateAt(DATABASE_URL, MIGRATIONS);
    await expect(migrateAt(DATABASE_URL, [...MIGRATIONS, next, breaking('not sql')])).rejects.toThrow('syntax error');
    expect(await versionsAt(DATABASE_URL)).toEqual(EVERY_VERSION);
    await migrateAt(DATABASE_URL, [...MIGRATIONS, next]);
    await expect(world.open({ DATABASE_URL })).rejects.toThrow(
      `The database is newer than this Backline: its schema is version ${MIGRATIONS.length + 1}, and this release knows up to ${MIGRATIONS.length}.`,
    );
  });

  describe("on the first release's database", () => {
    const [ANN, BEN, CAL] = ['a', 'b', 'c'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`);
    const KEPT = `people sessions sign_in_links rate_limits pins comments descriptions playlists playlist_entries likes
      song_totals`.split(/\s+/);
    let sql;
    let url;
    let upgraded;
    let before;
    const contents = () =>
      Promise.all(
        KEPT.map((table) => sql(`select to_jsonb(t) - 'is_suspended' - 'fraction' as row from ${table} t order by 1`)),
      );
    const tagsOf = (song) =>
      sql(`select value, people, admins from tag_totals where song_id = '${song}' order by people desc, value`);

    beforeAll(async () => {
      // In this locale SQL's own `lower` knows only ASCII.
      url = await world.newDatabase("template template0 encoding 'UTF8' locale_provider libc locale 'C'");
      sql = (text) => world.sql(text, [], url);
      await sql(`
        create table schema_migrations (version integer primary key, applied_at timestamptz not null default now());
        insert into schema_migrations values (1);
        ${MIGRATIONS[0].sql}
        insert into people (id, email, name, search_key) values
          ('${ANN}', 'ann@example.com', 'Ann', 'ANN'), ('${BEN}', 'ben@example.com', 'Ben', 'BEN'),
          ('${CAL}', 'cal@example.com', 'Cal', 'CAL');
        insert into sessions values ('${ANN}', '${ANN}', now() + interval '1 day');
        insert into sign_in_links values (sha256('a link'), 'ben@example.com', now() + interval '5 minutes');
        insert into rate_limits values ('a key', array[now()], now() + interval '15 minutes');
        insert into pins (person_id, title, search_key, link, image) values ('${ANN}', 'A', 'A', 'http://a', 'http://a');
        insert into comments (person_id, song_id, text) values ('${ANN}', '1', 'One'), ('${BEN}', '1', 'Two');
        insert into descriptions values ('1', '${CAL}', 'A note');
        insert into playlists (id, person_id, title, search_key, is_public, size) values ('${ANN}', '${ANN}', 'A', 'A', false, 2);
        insert into playlist_entries (playlist_id, song_id) values ('${ANN}', '2'), ('${ANN}', '1');
        insert into likes values ('${ANN}', '1'), ('${BEN}', '1');
        update song_totals set listens = 7;
        insert into tags values
          ('1', 'Pop Punk', '${ANN}', false), ('1', 'pop punk', '${ANN}', false), ('1', 'pop punk', '${BEN}', false),
          ('1', ' POP  PUNK', '${CAL}', false), ('1', 'Été', '${CAL}', false), ('1', 'été', '${CAL}', true),
          ('1', 'Loud', '${BEN}', false), ('2', 'LOUD', '${BEN}', false)`);
      before = await contents();
      upgraded = await world.open({ DATABASE_URL: url });
    });

    it('keep every row, and the tokens and links that were issued', async () => {
      const tables = await sql("select tablename from pg_tables where schemaname = 'public'");
      expect(tables.map(({ tablename }) => tablename)).toEqual(expect.arrayContaining(KEPT));
      expect(before.filter((rows) => rows.length === 0)).toEqual([]);
      expect(await contents()).toEqual(before);
      const claims = { personId: ANN, sessionId: ANN, expiresAt: new Date(Date.now() + 60_000) };
      const headers = { authorization: await signToken(claims, SECRETS.JWT_SECRET) };
      expect(await upgraded.as(headers).data('{ me { isSuspended playlists { entries { songId } } } }')).toEqual({
        me: { isSuspended: false, playlists: [{ entries: [{ songId: '2' }, { songId: '1' }] }] },
      });
      expect(await upgraded.readSong('1', 'likes listens isLiked commentCount description', headers)).toEqual({
        likes: 2,
        listens: 7,
        isLiked: true,
        commentCount: 2,
        description: 'A note',
      });
      await upgraded.data(TRADE_LINK, { token: 'a link' });
    });

    it("fold tags under their commonest spelling, with each person's vote once", async () => {
      expect(await tagsOf('1')).toEqual([
        { value: 'pop punk', people: 3, admins: 0 },
        { value: 'Loud', people: 1, admins: 0 },
        { value: 'Été', people: 1, admins: 1 },
      ]);
      expect(await tagsOf('2')).toEqual([{ value: 'LOUD', people: 1, admins: 0 }]);
      expect(await sql(`select value, by_admin from tags where person_id = '${CAL}' order by by_admin`)).toEqual([
        { value: 'pop punk', by_admin: false },
        { value: 'Été', by_admin: true },
      ]);
    });

    it("let that release start again, and keep the totals right under that release's statements", async () => {
      expect(await sql('select max(version) from schema_migrations')).toEqual([{ max: 1 }]);
      await sql(`
        insert into tags (song_id, value, person_id, by_admin) values ('2', 'loud', '${ANN}', false) on conflict do nothing;
        insert into tags (song_id, value, person_id, by_admin) values ('2', 'Loud', '${ANN}', false) on conflict do nothing;
        insert into comments (person_id, song_id, text) values ('${CAL}', '1', 'Three')`);
      expect(await tagsOf('2')).toEqual([{ value: 'LOUD', people: 2, admins: 0 }]);
      await sql(`
        delete from tags where song_id = '2' and value = 'LOUD' and person_id = '${ANN}';
        delete from people where id = '${BEN}'`);
      expect(await tagsOf('2')).toEqual([]);
      expect(await upgraded.readSong('1', 'likes commentCount')).toEqual({ likes: 1, commentCount: 2 });
    });
  });

  it('make room for long playlists without reading or rewriting a table', async () => {
    const url = await world.newDatabase();
    await migrateAt(url, MIGRATIONS.slice(0, 3));
    const client = new pg.Client(url);
    await client.connect();
    onTestFinished(() => client.end());
    const { rows: tables } = await client.query('select array_agg(relid) as ids from pg_stat_user_tables');
    await client.query(`begin; ${MIGRATIONS[3].sql}`);
    const scanned = 'select relname from pg_stat_xact_user_tables where relid = any($1) and seq_scan + idx_scan > 0';
    expect((await client.query(scanned, [tables[0].ids])).rows).toEqual([]);
  });

  it('are never edited once released', () => {
    expect(MIGRATIONS.slice(0, 3).map(({ sql }) => hash('sha256', sql).slice(0, 12))).toEqual([
      'f8b82087d4bf',
      '18dacb07c3e8',
      'ce98b1232f72',
    ]);
  });

  it('name the cause when the database cannot be used', async () => {
    const open = (url) => world.open({ DATABASE_URL: String(url) });
    await expect(open(new URL('/absent', world.postgres.url))).rejects.toThrow(
      'DATABASE_URL: database "absent" does not exist',
    );
    await expect(open(Object.assign(new URL(world.postgres.url), { password: 'a-wrong-one' }))).rejects.toThrow(
      'password authentication failed',
    );
    const latin = await world.newDatabase("template template0 encoding 'LATIN1' locale_provider libc locale 'C'");
    await expect(open(latin)).rejects.toThrow('has the encoding LATIN1; create it with UTF8');
  });
});

it.each([
  [
    'a second like',
    `insert into likes (person_id, song_id) values ('${ada.id}', '1'), ('${ada.id}', '1')`,
    'likes_pkey',
  ],
  [
    'a second account',
    `insert into people (email, name, search_key) values ('${ada.email}', 'A', 'A')`,
    'people_email_key',
  ],
  [
    'an address in capitals',
    "insert into people (email, name, search_key) values ('A@example.com', 'A', 'A')",
    'people_email_check',
  ],
  [
    'a like by nobody',
    "insert into likes (person_id, song_id) values (gen_random_uuid(), '1')",
    'likes_person_id_fkey',
  ],
  [
    'a long comment',
    `insert into comments (person_id, song_id, text) values ('${ada.id}', '1', repeat('a', 2001))`,
    'comments_text_check',
  ],
  [
    'a script for a link',
    `insert into pins (person_id, title, search_key, link, image) values ('${ada.id}', 'A', 'A', 'javascript:', 'http://a')`,
    'web_link_check',
  ],
])('has a constraint against %s', async (_name, statement, constraint) => {
  await expect(world.sql(statement)).rejects.toMatchObject({ constraint });
});

it('has an index for every foreign key, so that deleting an account reads only its rows', async () => {
  const unindexed = await world.sql(`select conname from pg_constraint where contype = 'f' and not exists (
    select from pg_index where indrelid = conrelid and indkey[0] = conkey[1] and indpred is null)`);
  expect(unindexed).toEqual([]);
});

describe('with thousands of rows', () => {
  const ROWS = 3000;
  let playlistId = '';

  // Song 1 and Ada have the oldest rows, and many of them: a walk along the wrong index would be a long one.
  beforeAll(async () => {
    await world.sql(`
      insert into people (email, name, search_key) select n || '@example.com', 'P' || n, 'P' || n from generate_series(1, ${ROWS}) n;
      create temporary view rows as
        select '${ada.id}'::uuid as person, n::text as song, n as place from generate_series(1, 500) n
        union all select id, case when seq < 500 then '1' else (seq % 400 + 2)::text end, seq + 500 from people where seq > 1
        order by place;
      insert into likes (person_id, song_id) select person, song from rows;
      insert into follows (person_id, artist_id) select person, song from rows;
      insert into tags select song, 'tag ' || place, person, false from rows;
      insert into comments (person_id, song_id, text) select person, song, 'A' from rows;
      insert into pins (person_id, title, search_key, link, image) select person, place, 'N' || place, 'http://a', 'http://a' from rows;
      insert into playlists (person_id, title, search_key, is_public, size) select person, place, 'N' || place, place % 20 = 0, 2 from rows;
      insert into playlist_entries (playlist_id, song_id) select id, n from playlists, generate_series(1, 2) n;
      insert into playlist_entries (playlist_id, song_id)
        select id, n from (select id from playlists order by seq limit 1) oldest, generate_series(3, ${ROWS}) n;
      insert into song_totals (song_id, listens) select n, n from generate_series(1000, 1000 + ${ROWS}) n`);
    await world.sql('vacuum analyze');
    [{ id: playlistId }] = await world.sql('select id from playlists order by seq limit 1');
  });

  const songs = (count, selection, headers = ada.headers) =>
    community.entities(
      `... on Song { ${selection} }`,
      Array.from({ length: count }, (_, index) => ({ __typename: 'Song', id: String(index + 1) })),
      headers,
    );

  it.each([1, 50])('reads likes, tags and comments for %i songs in one statement', async (count) => {
    const statements = await statementsOf(async () => {
      const { data, errors } = await songs(
        count,
        'likes listens isLiked description commentCount tags(limit: 2) { value isMine } comments(limit: 3) { text user { name } }',
      );
      expect(errors).toBeUndefined();
      expect(data._entities.map(({ isLiked, tags, comments }) => [isLiked, tags.length, comments.length])).toEqual(
        Array(count).fill([true, 2, 3]),
      );
    });
    expect(statements).toHaveLength(1);
  });

  it('shares a statement among requests that arrive together, and keeps their viewers apart', async () => {
    const bob = await community.signIn();
    let responses;
    const statements = await statementsOf(async () => {
      responses = await times(40, (index) => songs(5, 'likes isLiked', (index % 2 ? ada : bob).headers));
    });
    expect(responses.map(({ data }) => data._entities[4].isLiked)).toEqual(
      responses.map((_reply, index) => index % 2 === 1),
    );
    expect(statements.length).toBeLessThanOrEqual(4);
  });

  it('likes a song in 3 statements: the session, the rate and the row', async () => {
    const like = `mutation { setLike(songId: "${world.newSong()}", like: ADD) { id } }`;
    expect(await statementsOf(() => ada.data(like))).toHaveLength(3);
  });

  it('reads 50 pins, with their authors and what those made, in 4 statements', async () => {
    const query = '{ pins { author { pins { id } playlists { entries { id } } } } }';
    expect(await statementsOf(() => community.data(query))).toHaveLength(4);
  });

  const nextPage = async (feed) => {
    const page = (paging) => ada.data(feed(paging, '{ pageInfo { endCursor } }'));
    const [, cursor] = /"endCursor":(".*?")/.exec(JSON.stringify(await page('first: 200')));
    return () => page(`first: 20, after: ${cursor}`);
  };
  const asking =
    (query, asker = ada) =>
    () =>
    () =>
      asker.data(query());
  const ofHotSong = (field) =>
    `{ _entities(representations: [{ __typename: "Song", id: "1" }]) { ... on Song { ${field} } } }`;
  const LISTS = {
    users: asking(() => '{ users { id } }'),
    pins: asking(() => '{ pins { id } }'),
    mostPlayedSongs: asking(() => '{ mostPlayedSongs { id } }'),
    'search for everything': asking(() => '{ search(limit: 3) { __typename } }'),
    'search for a rare text': asking(() => '{ search(text: "n1234") { __typename } }'),
    'Person.pins': asking(() => '{ me { pins { id } } }'),
    'Person.playlists': asking(() => '{ me { playlists { id } } }'),
    "another Person's playlists": asking(() => `{ person(id: "${ada.id}") { playlists { id } } }`, community),
    'Playlist.entries': asking(() => `{ playlist(id: "${playlistId}") { entries { id } } }`),
    'Song.tags and counts': asking(() => ofHotSong('likes isLiked tags { value isMine }')),
    'Song.commentCount': asking(() => ofHotSong('commentCount')),
    'Song.comments': asking(() => ofHotSong('comments { id }')),
    pinFeed: () => nextPage((paging, selection) => `{ pinFeed(${paging}) ${selection} }`),
    'Song.commentFeed': () => nextPage((paging, selection) => ofHotSong(`commentFeed(${paging}) ${selection}`)),
    'Person.pinFeed': () => nextPage((paging, selection) => `{ me { pinFeed(${paging}) ${selection} } }`),
    'Person.playlistFeed': () => nextPage((paging, selection) => `{ me { playlistFeed(${paging}) ${selection} } }`),
    'Person.followFeed': () => nextPage((paging, selection) => `{ me { followFeed(${paging}) ${selection} } }`),
    'Playlist.entryFeed': () =>
      nextPage((paging, selection) => `{ playlist(id: "${playlistId}") { entryFeed(${paging}) ${selection} } }`),
    'Person.likedSongs': () => nextPage((paging, selection) => `{ me { likedSongs(${paging}) ${selection} } }`),
  };

  function rowsRead(step) {
    const own = step['Relation Name']
      ? (step['Actual Rows'] + (step['Rows Removed by Filter'] ?? 0)) * step['Actual Loops']
      : 0;
    return (step.Plans ?? []).reduce((sum, child) => sum + rowsRead(child), own);
  }

  it.each(Object.entries(LISTS))('%s reads a page of rows by its index, not the table', async (_name, prepare) => {
    const statements = await statementsOf(await prepare());
    expect(statements).not.toEqual([]);
    for (const [text, parameters] of statements) {
      const explain = async (format) =>
        (await world.sql(`explain (analyze, format ${format}) ${text}`, parameters)).map((row) => row['QUERY PLAN']);
      const [[{ Plan }]] = await explain('json');
      expect(rowsRead(Plan), (await explain('text')).join('\n')).toBeLessThanOrEqual(70);
    }
  });
});

it('deletes expired links, limits and sessions, and no others', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const DATABASE_URL = await world.newDatabase();
  const replica = await world.open({ DATABASE_URL });
  const sql = (text) => world.sql(text, [], DATABASE_URL);
  const tables = ['sign_in_links', 'rate_limits', 'sessions'];
  const counts = () => Promise.all(tables.map(async (table) => (await sql(`select from ${table}`)).length));
  const leaveRows = () => Promise.all([replica.signIn(), replica.linkToken(newEmail())]);
  await leaveRows();
  const live = await counts();
  for (const table of tables) await sql(`update ${table} set expires_at = now()`);
  await leaveRows();
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  await expect.poll(counts).toEqual(live);
});

describe('an outage', () => {
  it('is STORAGE_UNAVAILABLE, loses no acknowledged write, and ends by itself', async () => {
    const [DATABASE_URL, newerUrl] = [await world.newDatabase(), await world.newDatabase()];
    await migrateAt(newerUrl, [...MIGRATIONS, breaking('select')]);
    const { list } = await ada.data('mutation { list: createPlaylist(title: "Kept") { id } }');
    await world.postgres.stop('SIGKILL');
    await expect.poll(community.readyStatus).toBe(503);
    const [latecomer, outdated] = [await world.open({ DATABASE_URL }), await world.open({ DATABASE_URL: newerUrl })];
    const failures = () => [
      ada.ask('{ me { id } }'),
      latecomer.ask('{ pins { id } }'),
      community.ask(SEND_LINK, { email: newEmail() }),
    ];
    await expect
      .poll(async () => (await Promise.all(failures())).flatMap(({ errors }) => errors))
      .toMatchObject(
        Array(3).fill({
          message: 'The database is unavailable. Try again shortly.',
          extensions: { code: 'STORAGE_UNAVAILABLE' },
        }),
      );

    await world.postgres.start();
    expect(await ada.data(`{ playlist(id: "${list.id}") { title } }`)).toEqual({ playlist: { title: 'Kept' } });
    expect(await latecomer.data('{ pins { id } }')).toEqual({ pins: [] });
    expect([await community.readyStatus(), await latecomer.readyStatus()]).toEqual([200, 200]);
    expect(codesOf(await outdated.ask('{ pins { id } }'))).toEqual(['STORAGE_UNAVAILABLE']);
    expect(JSON.stringify(outdated.runtime.logs)).toContain('newer than this Backline');
  });

  it('is noticed when the server goes silent, by queries and by subscriptions', async () => {
    const relay = await openRelay(world.postgres.url);
    const replica = await world.open({ DATABASE_URL: relay.url, DATABASE_TIMEOUT_MS: '500' });
    await expect.poll(replica.readyStatus).toBe(200);
    const heard = replica.subscribe('subscription { pinAdded { id } }');
    await expect.poll(replica.subscriberCount).toBe(1);
    relay.isSilent = true;
    expect(codesOf(await replica.ask('{ pins { id } }'))).toEqual(['STORAGE_UNAVAILABLE']);
    await expect.poll(() => heard.ended).toMatchObject([{ extensions: { code: 'STORAGE_UNAVAILABLE' } }]);
    relay.isSilent = false;
    await expect.poll(replica.readyStatus).toBe(200);
  });

  it('never counts a subscriber who could not yet hear an event', async () => {
    const relay = await openRelay(world.postgres.url);
    const replica = await world.open({ DATABASE_URL: relay.url, DATABASE_TIMEOUT_MS: '500' });
    relay.isSilent = true;
    const heard = replica.subscribe('subscription { pinAdded { id } }');
    const counts = new Set();
    await vi.waitUntil(async () => counts.add(await replica.subscriberCount()) && heard.ended, { timeout: 30_000 });
    expect([[...counts], heard.responses.map(codesOf)]).toEqual([[0], [['STORAGE_UNAVAILABLE']]]);
  });

  it('is waited out when the server is silent from the start', async () => {
    const relay = Object.assign(await openRelay(world.postgres.url), { isSilent: true });
    const replica = await world.open({ DATABASE_URL: relay.url, DATABASE_TIMEOUT_MS: '500' });
    relay.isSilent = false;
    await expect.poll(replica.readyStatus).toBe(200);
  });
});
