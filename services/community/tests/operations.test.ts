import { freePort } from '@backline/service';
import { stubServer } from '@backline/service/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ADMIN_EMAIL, codesOf, newClient, openWorld, PIN, SECRETS, times, UNKNOWN_SONG } from './support/community.ts';

const world = await openWorld();
const [community, replica] = await Promise.all([world.open(), world.open()]);
const [ada, bob, cleo, admin] = await Promise.all([undefined, undefined, undefined, ADMIN_EMAIL].map(community.signIn));

const ADD_PIN = 'mutation ($pin: PinInput!) { addPin(pin: $pin) { id title link image } }';
const COMMENT =
  'mutation ($id: ID!, $text: String!) { addComment(songId: $id, comment: { text: $text }) { comments(limit: 1) { id text } } }';
const LIKE = 'mutation ($id: ID!, $like: Toggle! = ADD) { setLike(songId: $id, like: $like) { likes isLiked } }';
const TAG =
  'mutation ($id: ID!, $value: String!) { addTag(songId: $id, value: $value) { tags { value isImportant } } }';
const UNTAG =
  'mutation ($id: ID!, $value: String!) { removeTag(songId: $id, value: $value) { tags { value isImportant } } }';
const LISTEN = 'mutation ($id: ID!) { recordListen(songId: $id) { listens } }';
const NEW_PLAYLIST =
  'mutation ($title: String! = "A list") { createPlaylist(title: $title, isPublic: true) { id title } }';
const ADD_ENTRY =
  'mutation ($list: ID!, $id: ID!) { addToPlaylist(playlistId: $list, songId: $id) { size entries(limit: 200) { id songId } } }';
const REMOVE_ENTRY = 'mutation ($id: ID!) { removeFromPlaylist(entryId: $id) { size entries { songId } } }';
const RANDOM =
  'mutation ($about: String, $size: Int! = 20) { list: createRandomizedPlaylist(title: "Mix", about: $about, size: $size) { size entries(limit: 200) { songId } } }';
const PROFILE = 'mutation ($profile: ProfileInput!) { updateProfile(profile: $profile) { name avatarURL } }';
const DESCRIBE =
  'mutation ($id: ID!, $text: String) { setDescription(songId: $id, description: $text) { description } }';
const SEARCH =
  'query ($text: String, $limit: Int! = 20) { search(text: $text, limit: $limit) { __typename ... on Pin { title } } }';

const ADD_SONGS =
  'mutation ($list: ID!, $ids: [ID!]!) { list: addSongsToPlaylist(playlistId: $list, songIds: $ids) { size entries(limit: 200) { id songId } } }';
const MOVE =
  'mutation ($id: ID!, $position: Int!) { list: movePlaylistEntry(entryId: $id, position: $position) { entries { id songId } } }';
const FOLLOW =
  'mutation ($id: ID!, $follow: Toggle! = ADD) { setFollow(artistId: $id, follow: $follow) { followers isFollowed } }';

const { readSong } = community;
const newPlaylist = async (owner) => (await owner.data(NEW_PLAYLIST)).createPlaylist.id;
const songIdsOf = ({ entries }) => entries.map(({ songId }) => songId);
/** Spreads viewers over both replicas. */
const either = (index, headers) => (index % 2 ? community : replica).as(headers);

it('has a resolver for every field', () => {
  expect(community.runtime.logs.filter(({ event }) => event === 'missing-resolvers')).toEqual([]);
});

describe('songs', () => {
  it('start with nothing', async () => {
    const song = await readSong(world.newSong(), 'description likes listens isLiked tags { value } comments { id }');
    expect(song).toEqual({ description: null, likes: 0, listens: 0, isLiked: null, tags: [], comments: [] });
  });

  it('show each write to the next field of the same request', async () => {
    const like = (toggle) => `setLike(songId: $id, like: ${toggle}) { likes isLiked }`;
    const query = `mutation ($id: ID!) { a: ${like('ADD')} b: ${like('ADD')} c: ${like('REMOVE')} d: ${like('REMOVE')} }`;
    const [liked, unliked] = [
      { likes: 1, isLiked: true },
      { likes: 0, isLiked: false },
    ];
    expect(await ada.data(query, { id: world.newSong() })).toEqual({ a: liked, b: liked, c: unliked, d: unliked });
  });

  it('answer isLiked for each viewer, when they ask together', async () => {
    const id = world.newSong();
    await ada.data(LIKE, { id });
    const answers = await Promise.all([ada, bob, community].map(({ headers }) => readSong(id, 'isLiked', headers)));
    expect(answers.map(({ isLiked }) => isLiked)).toEqual([true, false, null]);
  });

  it('rank tags, and count three people or an admin as important', async () => {
    const id = world.newSong();
    const uses = { alone: [ada, ada], pair: [ada, bob], trio: [ada, bob, cleo], official: [admin] };
    for (const [value, people] of Object.entries(uses)) for (const { data } of people) await data(TAG, { id, value });
    const show = ({ tags }) => tags.map(({ value, isImportant }) => value + (isImportant ? '!' : ''));
    expect(show(await readSong(id, 'tags { value isImportant }'))).toEqual(['trio!', 'official!', 'pair', 'alone']);
    expect(show((await cleo.data(UNTAG, { id, value: 'trio' })).removeTag)).toEqual([
      'official!',
      'pair',
      'trio',
      'alone',
    ]);
    expect(show((await cleo.data(UNTAG, { id, value: 'alone' })).removeTag)).toContain('alone');
    expect(show((await admin.data(UNTAG, { id, value: 'pair' })).removeTag)).toEqual(['official!', 'trio', 'alone']);
  });

  it.each([
    ['Pop Punk', ['pop punk', ' POP \t punk\n', 'pop\u00a0punk', 'pop\u3000PUNK']],
    ['Café', ['CAFÉ', 'cafe\u0301']],
    ['Straße', ['STRASSE', 'STRAẞE']],
    ['Ρεμπέτης', ['ΡΕΜΠΈΤΗΣ', 'ρεμπέτησ']],
    ['Русский рок', ['РУССКИЙ  РОК']],
    ['İstanbul', ['istanbul', 'ISTANBUL']],
  ])('take %j and %j for one tag, shown as it was first written', async (value, spellings) => {
    const id = world.newSong();
    const tagsFor = async ({ headers }) => (await readSong(id, 'tags { value isImportant isMine }', headers)).tags;
    await ada.data(TAG, { id, value });
    for (const spelling of spellings) await bob.data(TAG, { id, value: spelling });
    expect(await tagsFor(cleo)).toEqual([{ value, isImportant: false, isMine: false }]);
    await cleo.data(TAG, { id, value: spellings[0] });
    expect(await tagsFor(cleo)).toEqual([{ value, isImportant: true, isMine: true }]);
    await ada.data(UNTAG, { id, value: spellings.at(-1) });
    expect(await tagsFor(ada)).toEqual([{ value, isImportant: false, isMine: false }]);
  });

  it('keep apart tags that differ in more than case and spacing', async () => {
    const id = world.newSong();
    const values = ['ano', 'año', 'a no', 'r&b', 'r+b'];
    for (const value of values) await ada.data(TAG, { id, value });
    expect((await readSong(id, 'tags { value }')).tags).toHaveLength(values.length);
  });

  it('count their comments', async () => {
    const id = world.newSong();
    const [{ addComment }] = await times(3, (index) => either(index, ada.headers).data(COMMENT, { id, text: 'Hi' }));
    expect(await readSong(id, 'commentCount')).toEqual({ commentCount: 3 });
    await ada.data(`mutation { deleteComment(id: "${addComment.comments[0].id}") }`);
    expect(await readSong(id, 'commentCount')).toEqual({ commentCount: 2 });
  });

  it('count one listen for a client in 30 seconds', async () => {
    const id = world.newSong();
    const listen = async (headers) => (await community.as(headers).data(LISTEN, { id })).recordListen.listens;
    const from = (address) => ({ 'x-client-address': address });
    expect(await listen(from('192.0.2.1'))).toBe(1);
    expect(await listen(from('::ffff:192.0.2.1'))).toBe(1);
    expect(await listen({ ...from('192.0.2.1'), ...ada.headers })).toBe(2);
    expect(await listen({ ...from('192.0.2.2'), ...ada.headers })).toBe(2);
    expect(await listen(from('2001:db8::1'))).toBe(3);
    expect(await listen(from('2001:0DB8:0:0:ffff::2'))).toBe(3);
    expect(await listen(from('2001:db8:0:1::1'))).toBe(4);
    await world.sql("update rate_limits set uses = array[now() - interval '31 seconds']");
    expect(await listen(from('192.0.2.1'))).toBe(5);
  });

  it('are ranked by listens, leaving out those never played', async () => {
    const [liked, once, often] = [world.newSong(), world.newSong(), world.newSong()];
    await ada.data(LIKE, { id: liked });
    for (const id of [once, often, often]) await community.as(newClient()).data(LISTEN, { id });
    const ranked = (await community.data('{ mostPlayedSongs(limit: 200) { id } }')).mostPlayedSongs.map(({ id }) => id);
    expect(ranked.filter((id) => [liked, once, often].includes(id))).toEqual([often, once]);
  });

  it('have a description that an admin writes, replaces and removes', async () => {
    const id = world.newSong();
    for (const text of ['First', 'Second', null]) {
      expect(await admin.data(DESCRIBE, { id, text })).toEqual({ setDescription: { description: text } });
    }
  });
});

describe('following', () => {
  const [first, second] = world.artistIds;
  const followed = async ({ data }) => (await data('{ me { followedArtists { id } } }')).me.followedArtists;

  it('counts each follower once, and lists the latest follow first', async () => {
    for (const id of [first, second, first]) await ada.data(FOLLOW, { id });
    expect(await bob.data(FOLLOW, { id: first })).toEqual({ setFollow: { followers: 2, isFollowed: true } });
    expect(await followed(ada)).toEqual([{ id: second }, { id: first }]);
    expect(await ada.data(FOLLOW, { id: first, follow: 'REMOVE' })).toEqual({
      setFollow: { followers: 1, isFollowed: false },
    });
    expect(await followed(ada)).toEqual([{ id: second }]);
  });

  it('needs an artist that the catalog has', async () => {
    for (const id of [UNKNOWN_SONG, world.songIds[0]])
      expect(codesOf(await ada.ask(FOLLOW, { id }))).toEqual(['NOT_FOUND']);
  });

  it('stops at 5,000 artists, all of whom another subgraph can ask for by the key of Person', async () => {
    const person = await community.signIn();
    await world.sql('insert into follows select $1, n from generate_series(1, 4999) n', [person.id]);
    const responses = await times(2, (index) =>
      either(index, person.headers).ask(FOLLOW, { id: world.artistIds[index] }),
    );
    expect(responses.flatMap(codesOf)).toEqual(['RATE_LIMITED']);
    const key = { __typename: 'Person', id: person.id };
    const selection = '... on Person { __typename followedArtistsForConcerts { id } followedArtistIds }';
    const [found] = (await community.entities(selection, [key], person.headers)).data._entities;
    expect([found.__typename, found.followedArtistsForConcerts.length]).toEqual(['User', 5000]);
    expect(found.followedArtistIds).toEqual(found.followedArtistsForConcerts.map(({ id }) => id));
  });
});

describe('many clients on two replicas', () => {
  it('add up their likes and listens exactly', async () => {
    const id = world.newSong();
    const people = await times(20, () => community.signIn());
    const clients = await times(30, newClient);
    await Promise.all([
      times(60, (index) => either(index, people[Math.floor(index / 3)].headers).data(LIKE, { id })),
      times(60, (index) => either(index, clients[Math.floor(index / 2)]).data(LISTEN, { id })),
    ]);
    expect(await readSong(id, 'likes listens')).toEqual({ likes: 20, listens: 30 });
    await times(24, (index) => either(index, people[Math.floor(index / 2)].headers).data(LIKE, { id, like: 'REMOVE' }));
    expect(await readSong(id, 'likes')).toEqual({ likes: 8 });
  });

  it('leave exact totals when accounts are deleted amid their own writes', async () => {
    const ids = await times(3, world.newSong);
    const people = await times(6, () => community.signIn());
    const write = ({ ask }, value) => ids.flatMap((id) => [ask(LIKE, { id }), ask(TAG, { id, value })]);
    await Promise.all([...people, ada].flatMap((person) => write(person, 'kept')));
    const responses = await Promise.all(
      people.flatMap((person, index) => [
        ...write(person, 'late'),
        either(index, person.headers).ask('mutation { deleteAccount }'),
      ]),
    );
    expect(responses.flatMap(codesOf).filter((code) => code !== 'UNAUTHENTICATED')).toEqual([]);
    for (const id of ids) {
      expect(await readSong(id, 'likes tags { value isImportant }')).toEqual({
        likes: 1,
        tags: [{ value: 'kept', isImportant: false }],
      });
    }
  });

  it('never overfill a playlist, or remove an entry twice', async () => {
    const list = await newPlaylist(ada);
    const id = world.newSong();
    await world.sql('insert into playlist_entries (playlist_id, song_id) select $1, $2 from generate_series(1, 9995)', [
      list,
      id,
    ]);
    await world.sql('update playlists set size = 9995 where id = $1', [list]);
    const adds = await times(10, (index) => either(index, ada.headers).ask(ADD_ENTRY, { list, id }));
    expect(adds.flatMap(codesOf)).toEqual(Array(5).fill('BAD_USER_INPUT'));
    const entry = adds.find(({ errors }) => !errors).data.addToPlaylist.entries[0];
    const removals = await times(4, (index) => either(index, ada.headers).ask(REMOVE_ENTRY, entry));
    expect(removals.flatMap(codesOf)).toEqual(Array(3).fill('NOT_FOUND'));
    const { playlist } = await ada.data(`{ playlist(id: "${list}") { size } }`);
    const stored = await world.sql('select from playlist_entries where playlist_id = $1', [list]);
    expect([playlist.size, stored.length]).toEqual([9999, 9999]);
  });
});

describe('paging', () => {
  const PAGE = 'edges { node { id } } pageInfo { hasNextPage endCursor }';
  const after = (cursor) => `(first: 2, after: ${JSON.stringify(cursor ?? null)}) { ${PAGE} }`;
  const song = world.newSong();
  const feeds = {
    pins: {
      add: async () => (await bob.data(ADD_PIN, { pin: PIN })).addPin.id,
      remove: (id) => bob.data(`mutation { deletePin(id: "${id}") }`),
      read: async (cursor) => (await bob.data(`{ pinFeed${after(cursor)} }`)).pinFeed,
    },
    comments: {
      add: async () => (await bob.data(COMMENT, { id: song, text: 'Hi' })).addComment.comments[0].id,
      remove: (id) => bob.data(`mutation { deleteComment(id: "${id}") }`),
      read: async (cursor) => (await readSong(song, `commentFeed${after(cursor)}`)).commentFeed,
    },
    likes: {
      add: (id = world.newSong()) => bob.data(LIKE, { id }).then(() => id),
      remove: (id) => bob.data(LIKE, { id, like: 'REMOVE' }),
      read: async (cursor) => (await bob.data(`{ me { likedSongs${after(cursor)} } }`)).me.likedSongs,
    },
  };

  it.each(Object.entries(feeds))(
    '%s neither skips nor repeats when the list changes between pages',
    async (_name, { add, remove, read }) => {
      const ids = [await add(), await add(), await add(), await add()].reverse();
      const first = await read();
      await Promise.all([add(), remove(ids[1])]);
      const second = await read(first.pageInfo.endCursor);
      expect([...first.edges, ...second.edges].map(({ node }) => node.id)).toEqual(ids);
      expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([true, false]);
    },
  );

  it("refuses another list's cursor, a made-up one, and a size out of range", async () => {
    const { endCursor } = (await feeds.comments.read()).pageInfo;
    for (const paging of [`after: "${endCursor}"`, 'after: "x"', 'first: 0', 'first: 201']) {
      expect(codesOf(await community.ask(`{ pinFeed(${paging}) { ${PAGE} } }`))).toEqual(['BAD_USER_INPUT']);
    }
  });
});

describe('playlists', () => {
  it('keep their order, take a song twice, and lose only the entry named', async () => {
    const list = await newPlaylist(ada);
    const [a, b] = world.songIds;
    for (const id of [a, b]) await ada.data(ADD_ENTRY, { list, id });
    const { addToPlaylist } = await ada.data(ADD_ENTRY, { list, id: a });
    expect(songIdsOf(addToPlaylist)).toEqual([a, b, a]);
    const { removeFromPlaylist } = await ada.data(REMOVE_ENTRY, addToPlaylist.entries[0]);
    expect([removeFromPlaylist.size, songIdsOf(removeFromPlaylist)]).toEqual([2, [b, a]]);
  });

  it('take many songs in the order given, or none of them', async () => {
    const list = await newPlaylist(ada);
    const [a, b, c] = world.songIds;
    expect(songIdsOf((await ada.data(ADD_SONGS, { list, ids: [c, a, c, b] })).list)).toEqual([c, a, c, b]);
    await world.sql('update playlists set size = 9804 where id = $1', [list]);
    const refusals = [[a, UNKNOWN_SONG], [], Array(201).fill(a), Array(197).fill(a), [a, ' ']];
    const responses = await Promise.all(refusals.map((ids) => ada.ask(ADD_SONGS, { list, ids })));
    expect(responses.map(({ errors }) => errors[0].message)).toEqual([
      `There is no song with the id ${UNKNOWN_SONG}.`,
      '`songIds` must hold from 1 to 200 ids.',
      '`songIds` must hold from 1 to 200 ids.',
      '`playlistId` has room for only 196 more: a playlist holds 10,000 songs.',
      '`songIds` must not be blank.',
    ]);
    expect(responses[3].errors[0].extensions).toMatchObject({ reason: 'PLAYLIST_FULL', room: 196, maxSize: 10_000 });
    const filled = (await ada.data(ADD_SONGS, { list, ids: Array(196).fill(a) })).list;
    expect([filled.size, songIdsOf(filled).slice(0, 5)]).toEqual([10_000, [c, a, c, b, a]]);
  });

  it('move an entry to any position, and add after the last', async () => {
    const list = await newPlaylist(ada);
    const { entries } = (await ada.data(ADD_SONGS, { list, ids: world.songIds.slice(0, 4) })).list;
    const move = (index, position) => ada.ask(MOVE, { id: entries[index].id, position });
    const orderOf = (moved) => moved.entries.map(({ id }) => entries.findIndex((entry) => entry.id === id));
    expect(orderOf((await move(0, 3)).data.list)).toEqual([1, 2, 3, 0]);
    expect(orderOf((await move(3, 0)).data.list)).toEqual([3, 1, 2, 0]);
    expect(orderOf((await move(1, 2)).data.list)).toEqual([3, 2, 1, 0]);
    expect(orderOf((await move(1, 2)).data.list)).toEqual([3, 2, 1, 0]);
    for (const position of [-1, 4]) {
      expect((await move(0, position)).errors).toMatchObject([{ message: '`position` must be from 0 to 3.' }]);
    }
    expect(orderOf((await ada.data(ADD_ENTRY, { list, id: world.songIds[0] })).addToPlaylist)).toEqual([
      3, 2, 1, 0, -1,
    ]);
  });

  it('change only what an update names', async () => {
    const list = await newPlaylist(ada);
    const update = async (changes) =>
      (await ada.data(`mutation { p: updatePlaylist(id: "${list}" ${changes}) { title isPublic } }`)).p;
    expect(await update('')).toEqual({ title: 'A list', isPublic: true });
    expect(await update('title: "Zither", isPublic: null')).toEqual({ title: 'Zither', isPublic: true });
    expect(await update('isPublic: false')).toEqual({ title: 'Zither', isPublic: false });
    expect((await ada.data(SEARCH, { text: 'zither' })).search).toEqual([{ __typename: 'Playlist' }]);
  });

  it('are drawn in full for a new account, for one iTunes call at most', async () => {
    const { data } = await community.signIn();
    const callsBefore = world.simulator.calls('itunes');
    const { list } = await data(RANDOM);
    expect([list.size, new Set(songIdsOf(list)).size]).toEqual([20, 20]);
    expect(world.simulator.calls('itunes') - callsBefore).toBeLessThanOrEqual(1);
    expect(songIdsOf((await data(RANDOM)).list)).not.toEqual(songIdsOf(list));
    expect(new Set(songIdsOf((await data(RANDOM, { size: 100 })).list)).size).toBe(100);
  });

  it('are drawn from likes first, or else from the search given', async () => {
    const { data, ask } = await community.signIn();
    const liked = world.songIds.slice(0, 3);
    for (const id of liked) await data(LIKE, { id });
    expect(songIdsOf((await data(RANDOM, { size: 3 })).list).sort()).toEqual(liked.toSorted());
    expect(songIdsOf((await data(RANDOM, { size: 5 })).list)).toEqual(expect.arrayContaining(liked));
    const jazz = (await world.catalog.query('{ songs(name: "Jazz", limit: 200) { id } }')).data.songs.map(
      ({ id }) => id,
    );
    expect(songIdsOf((await data(RANDOM, { about: 'Jazz', size: 200 })).list).sort()).toEqual(jazz.sort());
    expect(codesOf(await ask(RANDOM, { about: 'qqzzxxqq' }))).toEqual(['NOT_FOUND']);
    for (const size of [0, 201]) expect(codesOf(await ask(RANDOM, { size }))).toEqual(['BAD_USER_INPUT']);
  });
});

describe('search', () => {
  it('finds people, pins and playlists, newest first, in any case and script', async () => {
    const { data } = await community.signIn();
    await data(PROFILE, { profile: { name: 'Ζαφείρης Straße' } });
    await data(ADD_PIN, { pin: { ...PIN, title: 'ζαφείρης strasse live' } });
    await data(NEW_PLAYLIST, { title: 'Best of ΖΑΦΕΊΡΗΣ STRASSE' });
    const kinds = async (variables) =>
      (await community.data(SEARCH, variables)).search.map(({ __typename }) => __typename);
    for (const text of ['ζαφείρης straße', 'ΖΑΦΕΊΡΗΣ'.normalize('NFD'), 'ζα']) {
      expect(await kinds({ text })).toEqual(['Playlist', 'Pin', 'User']);
    }
    expect(await kinds({ limit: 2 })).toEqual(['Playlist', 'Pin']);
  });

  it('reads no character as a pattern', async () => {
    for (const title of ['100% live', 'a_b', 'a\\b', 'axb']) await ada.data(ADD_PIN, { pin: { ...PIN, title } });
    for (const [text, title] of [
      ['%', '100% live'],
      ['a_b', 'a_b'],
      ['\\', 'a\\b'],
    ]) {
      expect((await community.data(SEARCH, { text })).search).toEqual([{ __typename: 'Pin', title }]);
    }
  });

  it('never looks at addresses', async () => {
    for (const text of [ada.email, ada.email.slice(0, 8), 'example.com'])
      expect((await admin.data(SEARCH, { text })).search).toEqual([]);
  });
});

describe('input', () => {
  const id = world.newSong();
  const TEXTS = [
    ['a pin title', 'title', 200, ADD_PIN, (title) => ({ pin: { ...PIN, title } })],
    ['a comment', 'text', 2000, COMMENT, (text) => ({ id, text })],
    ['a tag', 'value', 100, TAG, (value) => ({ id, value })],
    ['a playlist title', 'title', 200, NEW_PLAYLIST, (title) => ({ title })],
    ['a name', 'name', 100, PROFILE, (name) => ({ profile: { name } })],
    ['a description', 'description', 2000, DESCRIBE, (text) => ({ id, text })],
  ];

  it.each(TEXTS)('keeps %s exactly as written', async (_name, _argument, longest, query, variablesFor) => {
    const samples = [
      "'); drop table pins; --",
      '<img src=x> & $1 {"a",b}',
      '  مرحبا\r\n\t你好 e\u0301 ',
      '🎸'.repeat(longest),
    ];
    for (const text of samples)
      expect(JSON.stringify(await admin.data(query, variablesFor(text)))).toContain(JSON.stringify(text));
  });

  it.each(TEXTS)(
    'refuses %s that is blank, too long or cannot be stored',
    async (_name, argument, longest, query, variablesFor) => {
      for (const [text, details] of [
        ...['', ' \n\t', '\u200b\u3000'].map((blank) => [blank, { reason: 'BLANK' }]),
        ...['a\0b', 'a\ud83c'].map((odd) => [odd, { reason: 'BAD_CHARACTER' }]),
        ['x'.repeat(longest + 1), { reason: 'TOO_LONG', maxLength: longest }],
      ]) {
        expect((await admin.ask(query, variablesFor(text))).errors).toMatchObject([
          { extensions: { code: 'BAD_USER_INPUT', argument, ...details } },
        ]);
      }
    },
  );

  it('stores and finds any text that it accepts', async () => {
    const titles = fc.string({ unit: 'binary', maxLength: 40 }).map((text) => `x${text.replaceAll('\0', '')}`);
    const roundTrip = fc.asyncProperty(titles, async (title) => {
      expect((await ada.data(ADD_PIN, { pin: { ...PIN, title } })).addPin.title).toBe(title);
      expect((await ada.data(SEARCH, { text: title, limit: 1 })).search).toEqual([{ __typename: 'Pin', title }]);
    });
    await fc.assert(roundTrip, { seed: 1969, numRuns: 25 });
  });

  it('takes only http and https links, and keeps them as written', async () => {
    const ofLength = (length) => 'https://example.com/'.padEnd(length, 'a');
    for (const link of ['HTTP://Example.com', 'https://例え.example/パス?a=%20', ofLength(2048)]) {
      expect((await ada.data(ADD_PIN, { pin: { ...PIN, link } })).addPin.link).toBe(link);
    }
    const bad = [
      'javascript:alert(1)',
      'data:text/html,x',
      '//example.com',
      'https://',
      'http:example.com',
      ' https://example.com',
      'https://exa\nmple.com',
      ofLength(2049),
    ];
    for (const link of bad) {
      const responses = await Promise.all([
        ada.ask(ADD_PIN, { pin: { ...PIN, link } }),
        ada.ask(ADD_PIN, { pin: { ...PIN, image: link } }),
        ada.ask(PROFILE, { profile: { avatarURL: link } }),
      ]);
      expect(responses.map(({ errors }) => errors?.[0].extensions.argument)).toEqual(['link', 'image', 'avatarURL']);
    }
  });

  it('changes only the parts of a profile that are given', async () => {
    const update = async (profile) => (await cleo.data(PROFILE, { profile })).updateProfile;
    await update({ name: 'Cleo' });
    expect(await update({ avatarURL: PIN.image })).toEqual({ name: 'Cleo', avatarURL: PIN.image });
    expect(await update({})).toEqual({ name: 'Cleo', avatarURL: PIN.image });
    expect(await update({ name: null, avatarURL: null })).toEqual({ name: 'Cleo', avatarURL: null });
  });

  it.each(['1', '', "'", 'a\0', '00000000-0000-4000-8000-000000000000'])('finds nothing for the id %j', async (id) => {
    const reads = 'query ($id: ID!) { pin(id: $id) { id } person(id: $id) { id } playlist(id: $id) { id } }';
    expect(await admin.data(reads, { id })).toEqual({ pin: null, person: null, playlist: null });
    const writes = `mutation ($id: ID!) { deletePin(id: $id) deleteComment(id: $id) deletePlaylist(id: $id)
      removeFromPlaylist(entryId: $id) { id } movePlaylistEntry(entryId: $id, position: 0) { id } deletePerson(personId: $id)
      setIsArtist(personId: $id, isArtist: true) { id } setSuspended(personId: $id, suspended: true) { id } }`;
    expect(codesOf(await admin.ask(writes, { id }))).toEqual(Array(8).fill('NOT_FOUND'));
  });

  it('lets a bad song key fail no other', async () => {
    const response = await community.entities(
      '... on Song { listens }',
      ['a\0', id].map((id) => ({ __typename: 'Song', id })),
    );
    expect([response.data._entities, codesOf(response)]).toEqual([[null, { listens: 0 }], ['BAD_USER_INPUT']]);
  });
});

describe('the catalog', () => {
  async function stubbedCatalog(response) {
    const stub = await stubServer(() => response);
    onTestFinished(stub.close);
    return { stub, replica: await world.open({ CATALOG_SUBGRAPH_URL: stub.origin }) };
  }

  it.each([
    [UNKNOWN_SONG, 'NOT_FOUND'],
    ['nonsense', 'NOT_FOUND'],
    ['1\0', 'BAD_USER_INPUT'],
  ])('refuses writes to the song %j', async (id, code) => {
    const variables = { id, text: 'A', value: 'a', list: await newPlaylist(admin), pin: { ...PIN, songId: id } };
    for (const query of [LIKE, TAG, COMMENT, LISTEN, DESCRIBE, ADD_ENTRY, ADD_PIN]) {
      expect(codesOf(await admin.ask(query, variables))).toEqual([code]);
    }
  });

  it('is asked with the secret, the request id, the client tag and what is left of the wait', async () => {
    const { stub, replica } = await stubbedCatalog({ body: { data: { song: { id: '1' } } } });
    await replica
      .as({ ...ada.headers, 'x-request-id': 'r-1', 'x-client-tag': 't-1', 'x-timeout-ms': '9000' })
      .data(LISTEN, { id: '1' });
    const [{ headers }] = stub.requests;
    expect(headers).toMatchObject({
      'x-subgraph-secret': SECRETS.SUBGRAPH_SECRET,
      'x-request-id': 'r-1',
      'x-client-tag': 't-1',
    });
    expect(Number(headers['x-timeout-ms'])).toBeLessThan(9000);
    expect(headers.authorization).toBeUndefined();
  });

  it.each(['listens(songId: "1")', 'tagsChanged(songId: "1") { id }', 'commentAdded(songId: "1") { id }'])(
    "is asked within the subscriber's own share and storefront, by %s",
    async (field) => {
      const { stub, replica } = await stubbedCatalog({ body: { data: { song: { id: '1' } } } });
      const headers = { 'x-client-tag': 't-2', 'x-client-share': '0.25', 'backline-storefront': 'jp' };
      onTestFinished(replica.subscribe(`subscription { ${field} }`, {}, headers).stop);
      await expect.poll(() => stub.requests[0]?.headers).toMatchObject(headers);
    },
  );

  it('is asked once for all the songs of a playlist, and one that failed is not a missing one', async () => {
    const errors = [{ message: 'Slow down.', extensions: { code: 'UPSTREAM_RATE_LIMITED' } }];
    const { stub, replica } = await stubbedCatalog({ body: { data: { songs: [{ id: '1' }, null] }, errors } });
    const response = await replica
      .as(ada.headers)
      .ask(ADD_SONGS, { list: await newPlaylist(ada), ids: ['1', '2', '1'] });
    expect([codesOf(response), stub.requests.length]).toEqual([['UPSTREAM_RATE_LIMITED'], 1]);
  });

  it("is asked within the caller's trace", async () => {
    const stub = await stubServer(() => ({ body: { data: { song: { id: '1' } } } }));
    const traced = await world.open({ CATALOG_SUBGRAPH_URL: stub.origin, OTEL_EXPORTER_OTLP_ENDPOINT: stub.origin });
    onTestFinished(() => traced.close().then(stub.close));
    const traceId = 'ab'.repeat(16);
    await traced.as({ traceparent: `00-${traceId}-${'cd'.repeat(8)}-01` }).data(LISTEN, { id: '1' });
    expect(stub.requests.find(({ rawUrl }) => rawUrl === '/').headers.traceparent).toContain(traceId);
  });

  it("passes on its upstream's failure, which is not a missing song", async () => {
    const extensions = { code: 'UPSTREAM_RATE_LIMITED', upstream: 'itunes', retryAfterSeconds: 7 };
    const { replica } = await stubbedCatalog({
      body: { data: { song: null }, errors: [{ message: 'Slow down.', extensions }] },
    });
    expect((await replica.ask(LISTEN, { id: '1' })).errors).toMatchObject([{ path: ['recordListen'], extensions }]);
  });

  it.each([
    ['garbled', { body: '<html>' }],
    ['refusing', { status: 401 }],
    ['silent', new Promise(() => {})],
  ])('is unavailable when %s', async (_name, response) => {
    const { replica } = await stubbedCatalog(response);
    const { errors } = await replica.as({ 'x-timeout-ms': '200' }).ask(LISTEN, { id: '1' });
    expect(errors).toMatchObject([{ extensions: { code: 'SUBGRAPH_UNAVAILABLE', service: 'catalog' } }]);
  });

  it('is not needed to remove anything', async () => {
    const id = world.newSong();
    const { addToPlaylist } = await admin.data(ADD_ENTRY, { list: await newPlaylist(admin), id });
    for (const query of [LIKE, TAG, DESCRIBE]) await admin.data(query, { id, value: 'a', text: 'A' });
    const { data, ask } = (await world.open({ CATALOG_SUBGRAPH_URL: `http://127.0.0.1:${await freePort()}` })).as(
      admin.headers,
    );
    expect(codesOf(await ask(LIKE, { id }))).toEqual(['SUBGRAPH_UNAVAILABLE']);
    expect(await data(LIKE, { id, like: 'REMOVE' })).toEqual({ setLike: { likes: 0, isLiked: false } });
    expect(await data(UNTAG, { id, value: 'a' })).toEqual({ removeTag: { tags: [] } });
    expect(await data(DESCRIBE, { id })).toEqual({ setDescription: { description: null } });
    expect(await data(REMOVE_ENTRY, addToPlaylist.entries[0])).toEqual({
      removeFromPlaylist: { size: 0, entries: [] },
    });
  });
});
