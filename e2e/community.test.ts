import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { openSmtp } from '../services/community/tests/support/smtp.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const smtp = await openSmtp();
const stack = await openStack({
  environment: { SMTP_URL: smtp.url, TRUSTED_PROXIES: '127.0.0.1', ADMIN_EMAILS: 'admin@example.com' },
});
afterAll(() => Promise.all([stack.close(), smtp.close()]));

const ME = '{ me { email } }';
const example = (name) => readFileSync(join(REPOSITORY, 'examples', `${name}.graphql`), 'utf8');
const codesOf = ({ errors = [] }) => [...new Set(errors.map(({ extensions }) => extensions.code))];

async function data(...request) {
  const response = await stack.query(...request);
  expect(response.errors).toBeUndefined();
  return response.data;
}

function post(query, headers) {
  return fetch(stack.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  });
}

async function signInByMail(email) {
  await data(`mutation { sendShortLivedToken(email: "${email}") }`);
  const { link } = smtp.mails.findLast(({ to }) => to.includes(email));
  const response = await post(
    `mutation { token: createLongLivedToken(token: "${link.searchParams.get('token')}", setCookie: true) }`,
  );
  const { token } = (await response.json()).data;
  return {
    link,
    token,
    headers: { authorization: `Bearer ${token}` },
    cookie: response.headers.getSetCookie()[0].split(';')[0],
  };
}

const ada = await signInByMail('ada@example.com');
const [song] = (await data('{ songs(name: "The Beatles", limit: 5) { id name } }')).songs;

describe('signing in', () => {
  it("mails a link to the app, and takes its token in each form but not from another site's page", async () => {
    expect(ada.link.origin + ada.link.pathname).toBe(`${stack.origin}/verify`);
    for (const headers of [ada.headers, { authorization: ada.token }, { cookie: ada.cookie, origin: stack.origin }]) {
      expect(await data(ME, {}, headers)).toEqual({ me: { email: 'ada@example.com' } });
    }
    const foreign = await stack.query(ME, {}, { cookie: ada.cookie, origin: 'http://127.0.0.1:1' });
    expect(JSON.stringify(foreign)).not.toContain('ada@example.com');
    expect(await data(ME)).toEqual({ me: null });
  });

  it('ends at once on signing out, and the ended token fails no music', async () => {
    const { cookie, headers } = await signInByMail('bob@example.com');
    await data(ME, {}, headers);
    expect((await post('mutation { signOut }', { cookie })).headers.get('set-cookie')).toContain('Max-Age=0');
    const response = await stack.query(`{ song(id: "${song.id}") { name isLiked } }`, {}, headers);
    expect(response.data).toEqual({ song: { name: song.name, isLiked: null } });
    expect(response.errors).toMatchObject([{ path: ['song', 'isLiked'], extensions: { code: 'UNAUTHENTICATED' } }]);
  });
});

it('gives a brand-new account a profile and a full playlist', async () => {
  const { headers } = await signInByMail('new@example.com');
  expect(await data(example('current-user'), {}, headers)).toEqual({
    currentUser: { name: expect.any(String), avatarURL: expect.any(String) },
  });
  expect(await data(example('random-playlist'), {}, headers)).toEqual({
    createRandomizedPlaylist: { id: expect.any(String), title: 'My playlist', size: 20 },
  });
});

it("joins songs to lyrics and listeners, shows a write at once, and keeps each viewer's fields apart", async () => {
  const read = async (headers) => (await data(example('songs-with-listeners'), {}, headers)).songs;
  expect((await read(ada.headers))[0]).toMatchObject({ likes: 0, isLiked: false, comments: [] });
  const written = await data(
    `mutation ($id: ID!) {
      updateProfile(profile: { name: "Ada" }) { name }
      setLike(songId: $id, like: ADD) { name }
      addComment(songId: $id, comment: { text: "<b>Still</b> good" }) { id }
    }`,
    song,
    ada.headers,
  );
  expect(written.setLike).toEqual({ name: song.name });
  const [mine, anyones] = await Promise.all([read(ada.headers), read()]);
  const shared = {
    name: song.name,
    artist: { name: 'The Beatles' },
    likes: 1,
    comments: [{ text: '<b>Still</b> good', user: { name: 'Ada' } }],
  };
  expect([mine[0], anyones[0]]).toMatchObject([
    { ...shared, isLiked: true },
    { ...shared, isLiked: null },
  ]);
  expect(mine).toContainEqual(expect.objectContaining({ lyrics: expect.any(String) }));
});

it("gives a playlist's songs their lyrics and their artists' concerts", async () => {
  const query = example('playlist-on-tour')
    .replace('size: 3', 'size: 20')
    .replace('entries(limit: 3)', 'entries(limit: 20)');
  const songs = (await data(query, {}, ada.headers)).createRandomizedPlaylist.entries.map((entry) => entry.song);
  const concert = { date: expect.any(String), venue: { city: expect.any(String) } };
  expect(songs).toContainEqual({
    name: expect.any(String),
    lyrics: expect.any(String),
    artist: { name: expect.stringMatching(/blink-182/i), events: expect.arrayContaining([concert]) },
  });
});

it('tells clients apart by their address, and not by a header that they set', async () => {
  const listen = async (headers) =>
    (await data('mutation ($id: ID!) { recordListen(songId: $id) { listens } }', song, headers)).recordListen.listens;
  expect(await listen({ 'x-forwarded-for': '192.0.2.1' })).toBe(1);
  expect(await listen({ 'x-forwarded-for': '192.0.2.1', 'x-client-address': '192.0.2.9' })).toBe(1);
  expect(await listen({ 'x-forwarded-for': '192.0.2.2' })).toBe(2);
});

it('shows a write at once to the signed out, and never shares whom someone follows', async () => {
  const { id } = (await data('{ artists(name: "Blink-182", limit: 1) { id } }')).artists[0];
  const { me } = await data('{ me { id } }', {}, ada.headers);
  const followers = async () => (await data(`{ artist(id: "${id}") { followers } }`)).artist.followers;
  expect(await followers()).toBe(0);
  await data(`mutation { setFollow(artistId: "${id}", follow: ADD) { id } }`, {}, ada.headers);
  expect(await followers()).toBe(1);
  expect((await post('{ pins { id } }')).headers.get('cache-control')).toBe('no-store');

  const other = await signInByMail('other@example.com');
  for (const field of ['followedArtists', 'upcomingConcerts']) {
    const query = `{ person(id: "${me.id}") { list: ${field} { id } } }`;
    expect((await data(query, {}, ada.headers)).person.list).not.toEqual([]);
    const responses = await Promise.all([{}, other.headers].map((headers) => stack.query(query, {}, headers)));
    expect(responses.map((response) => [response.data.person.list, codesOf(response)])).toEqual([
      [null, ['UNAUTHENTICATED']],
      [null, ['FORBIDDEN']],
    ]);
  }
});

it("refuses by the schema's rules with community's own codes, and leaves a suspension for community to name", async () => {
  const admin = await signInByMail('admin@example.com');
  const eve = await signInByMail('eve@example.com');
  const { me } = await data('{ me { id } }', {}, eve.headers);
  const suspend = `mutation { setSuspended(personId: "${me.id}", suspended: true) { isSuspended } }`;
  const write = 'mutation { createPlaylist(title: "A") { id } }';
  const askers = [{}, { authorization: 'Bearer not-a-token' }, eve.headers];
  const codesFor = (query) => Promise.all(askers.map((headers) => stack.query(query, {}, headers).then(codesOf)));
  expect(await codesFor(write)).toEqual([['UNAUTHENTICATED'], ['UNAUTHENTICATED'], []]);
  for (const query of [suspend, '{ users { id } }']) {
    expect(await codesFor(query)).toEqual([['UNAUTHENTICATED'], ['UNAUTHENTICATED'], ['FORBIDDEN']]);
  }
  expect(await data(suspend, {}, admin.headers)).toEqual({ setSuspended: { isSuspended: true } });
  expect((await stack.query(write, {}, eve.headers)).errors).toMatchObject([
    { extensions: { code: 'FORBIDDEN', reason: 'SUSPENDED' } },
  ]);
  await data('mutation { deleteAccount }', {}, eve.headers);
  const again = await signInByMail('eve@example.com');
  expect(await data('{ me { isSuspended } }', {}, again.headers)).toEqual({ me: { isSuspended: true } });
});

it('answers for music with PostgreSQL down, signed in too, and recovers with every write', async () => {
  const { addPin } = await data(example('add-pin'), {}, ada.headers);
  await data('mutation { sendShortLivedToken(email: "unseen@example.com") }');
  const trade = `mutation { token: createLongLivedToken(token: "${smtp.mails.at(-1).link.searchParams.get('token')}") }`;
  const unseen = { authorization: (await data(trade)).token };
  await stack.stop('postgres', 'SIGKILL');
  await expect.poll(async () => codesOf(await stack.query('{ pins { id } }'))).toEqual(['STORAGE_UNAVAILABLE']);
  for (const headers of [{}, ada.headers, { cookie: ada.cookie }]) {
    expect((await data('{ artists(name: "Blink-182", limit: 1) { name } }', {}, headers)).artists).toEqual([
      { name: expect.stringMatching(/^blink-182$/i) },
    ]);
    const response = await stack.query(example('songs-with-listeners'), {}, headers);
    expect(response.data.songs[0]).toMatchObject({
      name: song.name,
      artist: { name: 'The Beatles' },
      likes: null,
      comments: null,
    });
    expect(codesOf(response)).toEqual(['STORAGE_UNAVAILABLE']);
    expect(response.errors.map(({ path }) => path)).toContainEqual(['songs', 0, 'likes']);
  }
  // The gateway may still remember Ada's token, but has never checked the other.
  for (const headers of [ada.headers, unseen]) {
    expect(codesOf(await stack.query(example('add-pin'), {}, headers))).toEqual(['STORAGE_UNAVAILABLE']);
  }

  await stack.start('postgres');
  expect((await data(example('pin-board'))).pinFeed.edges).toMatchObject([{ node: { title: addPin.title } }]);
  expect(await data(ME, {}, ada.headers)).toEqual({ me: { email: 'ada@example.com' } });
});

it("keeps a person's likes and playlist whole while the catalog is unavailable, and while iTunes refuses", async () => {
  const { list } = await data('mutation { list: createPlaylist(title: "Kept") { id } }', {}, ada.headers);
  await data(
    `mutation { addSongsToPlaylist(playlistId: "${list.id}", songIds: ["${song.id}"]) { id } }`,
    {},
    ada.headers,
  );
  const read = async (field) => {
    const response = await stack.query(
      `{ me { likedSongs { edges { songId song: node { ${field} } } } }
        playlist(id: "${list.id}") { entries { songId song { ${field} } } } }`,
      {},
      ada.headers,
    );
    return { codes: codesOf(response), lists: [response.data.me.likedSongs.edges, response.data.playlist.entries] };
  };
  await stack.stop('catalog');
  expect(await read('genre')).toMatchObject({
    codes: ['SUBGRAPH_UNAVAILABLE'],
    lists: Array(2).fill([{ songId: song.id }]),
  });

  stack.simulator.setFault('itunes', '403');
  onTestFinished(() => stack.simulator.clearFaults());
  await stack.start('catalog');
  await expect
    .poll(() => read('name'))
    .toEqual({ codes: [], lists: Array(2).fill([{ songId: song.id, song: { name: song.name } }]) });
});
