import { startSimulator } from '@backline/simulator';
import { afterAll, beforeEach, expect, it, onTestFinished } from 'vitest';
import { openProfiles } from './support.ts';

const simulator = await startSimulator();
afterAll(() => simulator.close());
beforeEach(() => simulator.resetCalls());

const idOf = (name) => simulator.data.artistNamed(name).id;
const NOTHING = { biography: null, picture: null, website: null, musicBrainzId: null };

it('gives a biography, a credited picture and links', async () => {
  const id = idOf('Blink-182');
  const { artists, codes } = await (await openProfiles(simulator.environment))([id]);
  expect(codes).toBeUndefined();
  expect(artists).toEqual([
    {
      biography: {
        text: expect.stringMatching(/^Blink-182 \(filed under \w+\) is an act/),
        url: 'https://en.wikipedia.org/wiki/Blink-182_(band)',
        license: 'CC BY-SA 4.0',
      },
      picture: {
        url: expect.stringContaining(`${simulator.mediaOrigin}/photos/${id}/500px`),
        author: 'Sample Light & Sound',
        license: 'CC BY-SA 4.0',
        licenseUrl: 'https://creativecommons.org/licenses/by-sa/4.0',
        pageUrl: 'https://commons.wikimedia.org/wiki/File:Blink-182_on_stage.svg',
      },
      website: `https://example.com/${id}`,
      musicBrainzId: `00000000-0000-4000-8000-000${id}`,
    },
  ]);
  expect((await fetch(artists[0].picture.url)).headers.get('content-type')).toBe('image/svg+xml');
});

it('answers 20 artists in 4 calls within the real limits, and again in none', async () => {
  const strict = await startSimulator({ enforceLimits: true });
  onTestFinished(() => strict.close());
  const ask = await openProfiles(strict.environment);
  const ids = strict.data.artists.slice(0, 20).map(({ id }) => id);
  const first = await ask(ids);
  expect(first.codes).toBeUndefined();
  expect(first.artists.filter(({ biography }) => biography)).toHaveLength(17);
  expect(['wikidata', 'wikipedia', 'commons'].map(strict.calls)).toEqual([2, 1, 1]);
  expect([await ask(ids), strict.calls()]).toEqual([first, 4]);
});

it.each([
  ['has no item', 'Slow Loris Orchestra', NOTHING],
  ['has two items', 'Moth Radio', NOTHING],
  ['has no article', 'Tape Garden', { biography: null, picture: {} }],
  ["redirects to another's article", 'Polar Modem', { biography: null }],
  ['leads to a disambiguation page', 'Honey Almanac', { biography: null }],
  ['has no picture', 'Metro Cipher', { biography: {}, picture: null }],
  ['has a picture that needs a credit and names nobody', 'Peach Static', { picture: null }],
  ['has a picture in the public domain', 'AC/DC', { picture: { author: null, licenseUrl: null } }],
  ['has a name that needs care', '? and the Mysterians', { biography: { url: expect.stringContaining('/%3F_and') } }],
])('knows what to say of an artist who %s', async (_name, name, expected) => {
  const ask = await openProfiles(simulator.environment);
  expect(await ask([idOf(name)])).toMatchObject({ artists: [expected], codes: undefined });
});

it('asks only for what the query needs, and never with an id that is not digits', async () => {
  const ask = await openProfiles(simulator.environment);
  expect((await ask(['9*', '1|P31=Q5', ''])).artists).toEqual([NOTHING, NOTHING, NOTHING]);
  expect(simulator.calls()).toBe(0);
  await ask([idOf('AC/DC')], 'website');
  expect([simulator.calls(), simulator.calls('wikidata')]).toEqual([2, 2]);
});

it('takes the narrowest width that is served and wide enough', async () => {
  const ask = await openProfiles(simulator.environment);
  const widths = 'a: picture(width: 251) { url } b: picture(width: 330) { url } c: picture(width: 501) { url }';
  const { artists } = await ask([idOf('AC/DC')], widths);
  expect(Object.values(artists[0]).map(({ url }) => /(\d+)px/.exec(url)[1])).toEqual(['330', '330', '960']);
  expect(simulator.calls('commons')).toBe(2);
  for (const width of [0, 3841]) {
    expect((await ask([idOf('AC/DC')], `picture(width: ${width}) { url }`)).codes).toEqual(['BAD_USER_INPUT']);
  }
});

it.each([
  [{}, 'UPSTREAM_RATE_LIMITED'],
  [{ CONTACT: 'ops@example.com' }, undefined],
])('with %o keeps to the limit that Wikimedia gives it', async (settings, code) => {
  const strict = await startSimulator({ enforceLimits: true });
  onTestFinished(() => strict.close());
  const ask = await openProfiles({ ...strict.environment, ...settings });
  const codes = [];
  for (const { id } of strict.data.artists.slice(0, 4)) codes.push((await ask([id])).codes?.[0]);
  expect([codes[0], codes[3]]).toEqual([undefined, code]);
  expect(strict.calls()).toBeLessThanOrEqual(code ? 10 : 16);
});

it('gives the biography in the language asked for, or else in English, and says which', async () => {
  const ask = await openProfiles(simulator.environment);
  const ids = simulator.data.artists.slice(0, 2).map(({ id }) => id);
  const read = async (language) => {
    const headers = language ? { 'backline-language': language } : {};
    const { artists, codes } = await ask(ids, 'biography { language url }', headers);
    return codes ?? artists.map(({ biography: { language, url } }) => `${language} ${new URL(url).host}`);
  };
  const english = 'en en.wikipedia.org';
  expect(await Promise.all(['ja-JP', 'de', 'is', undefined].map(read))).toEqual([
    ['ja ja.wikipedia.org', english],
    ['de de.wikipedia.org', english],
    [english, english],
    [english, english],
  ]);
  expect(await read('ja, en')).toEqual(['BAD_USER_INPUT', 'BAD_USER_INPUT']);
});

it('joins similar artists by id, the most alike first, in three more calls and then in none', async () => {
  const ask = await openProfiles(simulator.environment);
  const [first, ...following] = simulator.data.artists.slice(0, 9).map(({ id }) => String(id));
  const { artists } = await ask([first], 'relatedArtistIds');
  expect(artists).toEqual([{ relatedArtistIds: following.toSpliced(1, 0, '999999998') }]);
  await ask([first], 'relatedArtistIds');
  expect(['wikidata', 'listenbrainz'].map(simulator.calls)).toEqual([4, 1]);
  expect(await ask([idOf('Tape Garden'), idOf('Slow Loris Orchestra')], 'relatedArtistIds')).toEqual({
    artists: [{ relatedArtistIds: [] }, { relatedArtistIds: [] }],
  });
});

it('fails only the similar artists when ListenBrainz has retired the algorithm', async () => {
  const ask = await openProfiles({ ...simulator.environment, LISTENBRAINZ_ALGORITHM: 'retired' });
  expect(await ask([idOf('AC/DC')], 'relatedArtistIds website')).toEqual({
    artists: [{ relatedArtistIds: null, website: expect.any(String) }],
    codes: ['UPSTREAM_UNAVAILABLE'],
  });
});
