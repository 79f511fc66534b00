import { encodeCursor } from '@backline/service/subgraph';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ADMIN_EMAIL, codesOf, openWorld, PIN, times, UNKNOWN_SONG } from './support/community.ts';

const world = await openWorld();
const [community, replica] = await times(2, () => world.open({ EDITS_PER_MINUTE: '100000' }));
const [ada, bob] = await times(2, () => community.signIn());
const [song, otherSong] = world.songIds;

/** Every edge of a feed. `at` puts the feed's arguments and selection into a query, and `between` runs after each page. */
async function readAll(reader, at, selection, { first = 200, between = async () => {} } = {}) {
  const edges = [];
  for (let after = null, hasNextPage = true; hasNextPage; ) {
    const page = `(first: ${first}, after: $after) { edges { ${selection} } pageInfo { hasNextPage endCursor } }`;
    let feed = await reader.data(`query ($after: String) ${at(page)}`, { after });
    while (!feed.edges) [feed] = Object.values(feed);
    edges.push(...feed.edges);
    ({ hasNextPage, endCursor: after } = feed.pageInfo);
    await between(edges);
  }
  return edges;
}

/** A playlist as the last release stored it: no room is left between its entries' numbers. Song N is at position N. */
async function storedPlaylist(size, owner = ada) {
  const [{ id }] = await world.sql(
    "insert into playlists (person_id, title, search_key, is_public, size) values ($1, 'A', 'A', false, $2) returning id",
    [owner.id, size],
  );
  const entries = await world.sql(
    'insert into playlist_entries (playlist_id, song_id) select $1, n from generate_series(0, $2 - 1) n returning id',
    [id, size],
  );
  return { id, ids: entries.map((entry) => entry.id) };
}

const entriesOf = async ({ id }, options) =>
  (await readAll(ada, (page) => `{ playlist(id: "${id}") { entryFeed${page} } }`, 'cursor node { id }', options)).map(
    ({ node }) => node.id,
  );
const move = (id, position) =>
  ada.data(`mutation { movePlaylistEntry(entryId: "${id}", position: ${position}) { id } }`);

describe('a long playlist', () => {
  it('is read whole by cursor at 10,000 entries, after moves across it', async () => {
    const list = await storedPlaylist(10_000);
    for (const [from, to] of [
      [0, 9999],
      [9998, 0],
      [17, 5000],
      [9000, 4999],
    ]) {
      const [id] = list.ids.splice(from, 1);
      list.ids.splice(to, 0, id);
      await move(id, to);
    }
    expect(await entriesOf(list)).toEqual(list.ids);
  });

  it('ends in the order that an array would, after any moves', async () => {
    const position = fc.nat(6);
    const property = fc.asyncProperty(
      fc.array(fc.tuple(position, position), { size: 'medium', maxLength: 25 }),
      async (moves) => {
        const list = await storedPlaylist(7);
        for (const [from, to] of moves) {
          const [id] = list.ids.splice(from, 1);
          list.ids.splice(to, 0, id);
          await move(id, to);
        }
        expect(await entriesOf(list, { first: 2 })).toEqual(list.ids);
      },
    );
    await fc.assert(property, { seed: 1969, numRuns: 8 });
  });

  it('finds room for move after move into one gap', async () => {
    const list = await storedPlaylist(4);
    for (let count = 0; count < 80; count += 1) {
      list.ids.splice(1, 0, ...list.ids.splice(2, 1));
      await move(list.ids[1], 1);
    }
    expect(await entriesOf(list, { first: 1 })).toEqual(list.ids);
  });

  it.each([
    ["the cursor's own entry moves up", (ids) => move(ids[2], 0), [0, 1, 2, 3, 4, 5, 6, 7]],
    ["the cursor's own entry moves to the end", (ids) => move(ids[2], 7), [0, 1, 2, 3, 4, 5, 6, 7, 2]],
    ["the cursor's own entry stays where it is", (ids) => move(ids[2], 2), [0, 1, 2, 3, 4, 5, 6, 7]],
    ['an entry that was read moves down', (ids) => move(ids[0], 4), [0, 1, 2, 3, 4, 0, 5, 6, 7]],
    ['an unread entry moves behind the cursor', (ids) => move(ids[6], 1), [0, 1, 2, 3, 4, 5, 7]],
    ['an unread entry moves just after it', (ids) => move(ids[6], 3), [0, 1, 2, 6, 3, 4, 5, 7]],
    [
      "the cursor's own entry is removed",
      (ids) => ada.data(`mutation { removeFromPlaylist(entryId: "${ids[2]}") { id } }`),
      [0, 1, 2, 3, 4, 5, 6, 7],
    ],
  ])('skips and repeats no other entry when %s', async (_name, change, expected) => {
    const list = await storedPlaylist(8);
    const read = await entriesOf(list, { first: 3, between: (edges) => edges.length === 3 && change(list.ids) });
    expect(read.map((id) => list.ids.indexOf(id))).toEqual(expected);
  });

  it('is removed with its account a batch at a time', async () => {
    const owner = await community.signIn();
    const lists = await times(3, () => storedPlaylist(8000, owner));
    expect((await owner.ask('mutation { deleteAccount }')).extensions.invalidate).toEqual(['*']);
    const left = 'select from playlist_entries where playlist_id = any($1) limit 1';
    await expect.poll(() => world.sql(left, [lists.map(({ id }) => id)])).toEqual([]);
  });
});

it('lets a listener read all that they wrote, and nothing of anyone else, without the catalog', async () => {
  const [writer, COUNT] = [await community.signIn(), 450];
  for (const { id } of [writer, bob]) {
    await world.sql(`
      create temporary view rows as select '${id}'::uuid as person, '${id} ' || n as text, n from generate_series(1, ${COUNT}) n;
      insert into comments (person_id, song_id, text) select person, n % 7, text from rows;
      insert into tags select n % 7, text, person, false from rows;
      insert into likes (person_id, song_id) select person, text from rows;
      insert into follows (person_id, artist_id) select person, text from rows;
      insert into descriptions select text, person, 'A' from rows;
      insert into playlists (person_id, title, search_key, is_public, size) select person, text, 'A', n % 2 = 0, 0 from rows;
      insert into pins (person_id, title, search_key, link, image) select person, text, 'A', 'http://a', 'http://a' from rows`);
  }
  const newestFirst = Array.from({ length: COUNT }, (_, index) => `${writer.id} ${COUNT - index}`);
  const textsIn = async (feed, selection, reader = writer) =>
    (await readAll(reader, (page) => `{ person(id: "${writer.id}") { ${feed}${page} } }`, selection)).map(
      (edge) => (edge.node ?? edge).text,
    );
  expect(await textsIn('commentFeed', 'node { text }')).toEqual(newestFirst);
  expect(await textsIn('pinFeed', 'node { text: title }')).toEqual(newestFirst);
  expect(await textsIn('playlistFeed', 'node { text: title }')).toEqual(newestFirst);
  expect(await textsIn('playlistFeed', 'node { text: title }', bob)).toEqual(newestFirst.filter((_, n) => n % 2 === 0));
  expect(await textsIn('likedSongs', 'text: songId')).toEqual(newestFirst);
  expect(await textsIn('followFeed', 'text: artistId')).toEqual(newestFirst);
  expect((await textsIn('tagFeed', 'node { text: value }')).sort()).toEqual(newestFirst.toSorted());
  expect((await textsIn('descriptionFeed', 'text: songId')).sort()).toEqual(newestFirst.toSorted());
});

it('refuses a made-up cursor that the database could not read, and fails no other request', async () => {
  const { id } = await storedPlaylist(1);
  const madeUp = (feed, list, key) => `${feed}(after: "${encodeCursor(list, key)}") { edges { cursor } }`;
  const queries = [
    ...['NaN', '1e999', '9'.repeat(19), `0.${'1'.repeat(16_384)}`, 1].map(
      (place) => `{ playlist(id: "${id}") { ${madeUp('entryFeed', `entries ${id}`, place)} } }`,
    ),
    `{ me { ${madeUp('tagFeed', `tags ${ada.id}`, { songId: '1', key: '\0' })} } }`,
    `{ me { ${madeUp('descriptionFeed', `described ${ada.id}`, '\0')} } }`,
  ];
  const responses = await Promise.all(queries.map((query) => ada.ask(query)));
  expect(responses.map(codesOf)).toEqual(queries.map(() => ['BAD_USER_INPUT']));
});

describe('a creation with an idempotency key', async () => {
  const { id: list } = await storedPlaylist(0);
  const pin = (title) => `{ title: "${title}", link: "${PIN.link}", image: "${PIN.image}" }`;
  const songOf = (text) => (text === 'A' ? song : otherSong);

  it.each([
    ['pins', 1, (text) => `addPin(pin: ${pin(text)}`],
    ['comments', 1, (text) => `addComment(songId: "${song}", comment: { text: "${text}" }`],
    ['playlists', 1, (text) => `createPlaylist(title: "${text}"`],
    ['playlist_entries', 3, (text) => `createRandomizedPlaylist(title: "${text}", about: "Rock", size: 3`],
    ['playlist_entries', 1, (text) => `addToPlaylist(playlistId: "${list}", songId: "${songOf(text)}"`],
    [
      'playlist_entries',
      2,
      (text) => `addSongsToPlaylist(playlistId: "${list}", songIds: ["${song}", "${songOf(text)}"]`,
    ],
  ])('adds to %s once, even when its repeats race', async (table, rows, call) => {
    const count = async () => (await world.sql(`select count(*)::int from ${table}`))[0].count;
    const send = (text, key, at = community) =>
      at.as(ada.headers).data(`mutation ($key: String) { made: ${call(text)}, idempotencyKey: $key) { id } }`, { key });
    const before = await count();
    const answers = await times(4, (index) => send('A', 'one', index % 2 ? community : replica));
    expect(answers).toEqual(Array(4).fill(answers[0]));
    expect(await count()).toBe(before + rows);
    for (const [text, key] of [
      ['B', 'one'],
      ['A', 'two'],
      ['A', null],
      ['A', null],
    ])
      await send(text, key);
    expect(await count()).toBe(before + rows * 5);
  });

  it("is never taken for another person's, and is heard once", async () => {
    const heard = replica.subscribe('subscription { pinAdded { id } }');
    await expect.poll(replica.subscriberCount).toBe(1);
    const ids = [];
    for (const { data } of [ada, ada, bob]) {
      ids.push((await data(`mutation { addPin(pin: ${pin('C')}, idempotencyKey: "1") { id } }`)).addPin.id);
    }
    await expect.poll(() => heard.responses.map(({ data }) => data.pinAdded.id)).toEqual([ids[0], ids[2]]);
    heard.stop();
  });

  it('succeeds again when its first try filled the playlist', async () => {
    const { id } = await storedPlaylist(9999);
    const add = `mutation { addToPlaylist(playlistId: "${id}", songId: "${song}", idempotencyKey: "1") { size } }`;
    expect([await ada.data(add), await ada.data(add)]).toEqual(Array(2).fill({ addToPlaylist: { size: 10_000 } }));
  });
});

it("tells a song's subscribers of each change to its tags, and of nothing else", async () => {
  const [id, tagger, admin] = [world.newSong(), await community.signIn(), await community.signIn(ADMIN_EMAIL)];
  const tag = (who, change, value, songId = id) =>
    who.data(`mutation { ${change}(songId: "${songId}", value: "${value}") { id } }`);
  const heard = replica.subscribe(
    `subscription { tagsChanged(songId: "${id}") { tags { value isMine } } }`,
    {},
    ada.headers,
  );
  const unknown = replica.subscribe(`subscription { tagsChanged(songId: "${UNKNOWN_SONG}") { id } }`);
  await expect.poll(() => unknown.responses.flatMap(codesOf)).toEqual(['NOT_FOUND']);
  await expect.poll(replica.subscriberCount).toBe(1);
  const steps = [
    [() => tag(ada, 'addTag', 'a'), [{ value: 'a', isMine: true }]],
    [() => tag(ada, 'addTag', 'A')],
    [() => tag(ada, 'addTag', 'a', song)],
    [() => tag(admin, 'removeTag', 'a'), []],
    [() => tag(tagger, 'addTag', 'b'), [{ value: 'b', isMine: false }]],
    [() => tagger.data('mutation { deleteAccount }'), []],
  ];
  const expected = [];
  for (const [step, tags] of steps) {
    await step();
    if (tags) expected.push({ data: { tagsChanged: { tags } } });
    await expect.poll(() => heard.responses).toEqual(expected);
  }
});
