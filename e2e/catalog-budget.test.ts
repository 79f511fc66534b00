import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, print, separateOperations } from 'graphql';
import { afterAll, describe, expect, test } from 'vitest';
import { askAt, valuesAt } from './support/ask.ts';
import { signIn } from './support/sign-in.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const OPERATIONS = separateOperations(
  parse(readFileSync(join(REPOSITORY, 'web/generated/operations.graphql'), 'utf8')),
);
const THROTTLED = { code: 'UPSTREAM_RATE_LIMITED', upstream: 'itunes' };

const stack = await openStack({
  defaultLimits: true,
  simulator: { enforceLimits: true, generatedArtists: 12 },
  // Without a contact, Wikimedia's budget covers only two or three artists' profiles a minute.
  environment: { TRUSTED_PROXIES: 'loopback', CONTACT: 'operator@example.com' },
});
afterAll(() => stack.close());
const { simulator } = stack;

const operation = (name, variables) => ({ query: print(OPERATIONS[name]), variables });
const searchPage = (text) => operation('SearchPage', { text, kinds: ['ARTIST', 'SONG', 'ALBUM'] });

/** Search, artist, album, song, as the web app asks for them, each by a link on the page before. */
async function visit(visitor, name) {
  const ask = askAt(stack.url, visitor);
  const search = await ask(searchPage(name));
  const [top] = valuesAt(search, 'searchCatalog.edges.node');
  expect(top, JSON.stringify(search.errors)).toMatchObject({ name });
  const artist = await ask(operation('ArtistPage', { id: top.id }));
  const album = await ask(operation('AlbumPage', { id: valuesAt(artist, 'artist.albums.id')[0] }));
  const song = await ask(operation('SongPage', { id: valuesAt(album, 'album.songs.id')[0] }));
  return { search, artist, album, song };
}

const errorsOf = (pages) => Object.values(pages).flatMap(({ errors = [] }) => errors);

/** Stops and starts the database, and the processes whose calls are counted. */
async function restart() {
  const names = ['gateway', 'catalog', 'content', 'events', 'weather'];
  await Promise.all(names.map((name) => stack.stop(name)));
  await stack.stop('postgres');
  await stack.start('postgres');
  await Promise.all(names.map((name) => stack.start(name)));
}

/** Someone who likes one song, and has three others in a playlist. */
async function signUpFan() {
  const [liked, ...listed] = simulator.data.generated
    .slice(0, 4)
    .map((artist) => simulator.data.songs.find(({ album }) => album.artist === artist));
  const { headers } = await signIn(stack);
  const { data } = await stack.query(
    `mutation { setLike(songId: ${liked.id}, like: ADD) { id } createPlaylist(title: "Kept") { id } }`,
    {},
    headers,
  );
  const { id } = data.createPlaylist;
  const add = `mutation { addSongsToPlaylist(playlistId: "${id}", songIds: [${listed.map((song) => song.id)}]) { id } }`;
  expect((await stack.query(add, {}, headers)).errors).toBeUndefined();
  return { headers, id, liked, listed };
}

// The tests follow one another, as each needs what the last left in the store.
describe('with the default budgets, and upstreams that enforce their limits', { timeout: 120_000 }, () => {
  let firstVisit;
  let person;

  test('one visitor goes from search to artist to album to song for at most 3 iTunes calls', async () => {
    firstVisit = await visit(1, 'Blink-182');
    expect(errorsOf(firstVisit)).toEqual([]);
    expect(valuesAt(firstVisit.album, 'album.songs')).toHaveLength(7);
    expect(simulator.calls('itunes')).toBeLessThanOrEqual(3);
  });

  test('12 visitors in a minute, each to a new artist, get every page within 20 calls', async () => {
    // One at a time, so that no look-ups can share a call.
    for (const [index, { name }] of simulator.data.generated.entries()) {
      const pages = await visit(10 + index, name);
      expect(errorsOf(pages)).toEqual([]);
      expect(valuesAt(pages.artist, 'artist.albums')).toHaveLength(2);
      expect(valuesAt(pages.artist, 'artist.songs').length).toBeGreaterThanOrEqual(10);
      expect(valuesAt(pages.album, 'album.songs')).toHaveLength(6);
      expect(valuesAt(pages.song, 'song.name')).toHaveLength(1);
    }
    const calls = simulator.requests('itunes');
    const busiest = Math.max(
      ...calls.map(({ at }) => calls.filter((call) => call.at >= at && call.at < at + 60_000).length),
    );
    expect(busiest).toBeLessThanOrEqual(20);
    expect(new Set(calls.map(({ status }) => status))).toEqual(new Set([200]));
  });

  test('after a restart the first visit, with lyrics, tab and weather, makes no call', async () => {
    person = await signUpFan();
    await restart();
    simulator.resetCalls();
    const again = await visit(1, 'Blink-182');
    expect(again).toEqual(firstVisit);
    expect(valuesAt(again.song, 'song.lyricsDetail.text')).toHaveLength(1);
    expect(valuesAt(again.song, 'song.tablature.url')).toHaveLength(1);
    expect(valuesAt(again.artist, 'artist.events.weather').length).toBeGreaterThan(5);
    for (const upstream of ['itunes', 'lrclib', 'songsterr', 'open-meteo']) {
      expect(simulator.requests(upstream), upstream).toEqual([]);
    }
  });

  test('while iTunes answers 403, known music is found by new words, and playlists and likes are whole', async () => {
    await simulator.setFault('itunes', 403);
    const { headers, id, liked, listed } = person;
    const ask = ({ query, variables }) => stack.query(query, variables, { ...headers, accept: 'application/json' });
    const pages = {
      search: await ask(searchPage('small things blink')),
      playlist: await ask(operation('PlaylistPage', { id })),
      profile: await ask(operation('ProfilePage', {})),
    };
    expect(errorsOf(pages)).toEqual([]);
    expect(valuesAt(pages.search, 'searchCatalog.edges.node.name')).toEqual(['All the Small Things']);
    expect(pages.search.extensions.warnings).toMatchObject([THROTTLED]);
    expect(valuesAt(pages.playlist, 'playlist.entryFeed.edges.node.song.name')).toEqual(listed.map(({ name }) => name));
    expect(valuesAt(pages.profile, 'me.likedSongs.edges.node.name')).toEqual([liked.name]);
  });
});
