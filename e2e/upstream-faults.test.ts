import { FAULTS, KEYS, startSimulator } from '@backline/simulator';
import { afterAll, beforeAll, describe, test, vi } from 'vitest';
import { valuesAt } from './support/ask.ts';
import { openMusicStack } from './support/music-stack.ts';

const DEADLINE_MS = 1500;
const TOWNS = 'Seattle Phoenix Denver Austin Chicago Nashville Boston Toronto Paris Berlin Tokyo'.split(' ');
/** An answer with a warning is cached for a few seconds, which the test would otherwise have to wait out. */
const NO_GATEWAY_CACHES = { FETCH_CACHE_MB: '0', REPLY_CACHE_MB: '0' };

/** One field from each service. */
const OTHER_FIELDS = `others: songs(name: "Here Comes the Sun", limit: 1) {
  name lyrics tablature { url } artist { name events(limit: 1) { date weather { condition } } } }`;

const generatedSongs = (data, lyrics) =>
  data.songs.filter((song) => song.album.artist.id >= data.generated[0].id && song.lyrics === lyrics);
const songField = (lyrics, field) => (data, turn) =>
  `it: song(id: "${generatedSongs(data, lyrics)[turn].id}") { name ${field} }`;
const eventsField = (selection) => (data, turn) =>
  `it: artist(id: "${data.generated[turn].id}") { name events(limit: 1) { date ${selection} } }`;

function townsWithConcerts({ concerts }) {
  const towns = concerts.flatMap(({ venue, providers }) =>
    venue && providers.includes('ticketmaster') ? venue.town : [],
  );
  return [...new Set(towns.map(({ latitude, longitude }) => `{ latitude: ${latitude}, longitude: ${longitude} }`))];
}

/**
 * `field` asks, on each turn, for something that is not cached. The fault costs the field at `path`, unless another
 * provider stands in; then `standIn` and `whole` are the values at `path` during the fault and after it.
 */
const CASES = [
  { upstream: 'itunes', path: 'it', field: (data, turn) => `it: artists(name: "${data.generated[turn].name}") { id }` },
  {
    upstream: 'lrclib',
    // Every fault's retries fall in one minute, which is more than one client's share of the anonymous budget.
    settings: { ...NO_GATEWAY_CACHES, CONTACT: 'tests@example.com' },
    field: songField('synced', 'lyricsDetail { provider }'),
    path: 'it.lyricsDetail.provider',
    standIn: ['LYRICS_OVH'],
    whole: ['LRCLIB'],
  },
  { upstream: 'lyrics-ovh', field: songField('lyrics-ovh', 'lyrics'), path: 'it.lyrics' },
  { upstream: 'songsterr', field: songField('synced', 'tabs tablature { url }'), path: 'it.tablature' },
  { upstream: 'bandsintown', settings: { TICKETMASTER_API_KEY: '' }, field: eventsField(''), path: 'it.events' },
  { upstream: 'ticketmaster', settings: { BANDSINTOWN_APP_ID: '' }, field: eventsField(''), path: 'it.events' },
  ...[
    ['bandsintown', 'TICKETMASTER'],
    ['ticketmaster', 'BANDSINTOWN'],
  ].map(([upstream, other]) => ({
    upstream,
    name: `${upstream}, beside the other provider`,
    settings: NO_GATEWAY_CACHES,
    field: eventsField('providers'),
    path: 'it.events.providers',
    standIn: [other],
    whole: ['BANDSINTOWN', 'TICKETMASTER'],
  })),
  {
    upstream: 'open-meteo',
    name: 'open-meteo-forecast',
    host: 'open-meteo-forecast',
    settings: { TICKETMASTER_API_KEY: '' },
    field: eventsField('weather { condition }'),
    path: 'it.events.0.weather',
    message: 'Unable to retrieve weather data for event',
  },
  {
    upstream: 'open-meteo',
    name: 'open-meteo-archive',
    host: 'open-meteo-archive',
    field: (_data, turn) => `it: weather(latitude: ${turn}, longitude: 10, date: "2020-02-29") { condition }`,
    path: 'it',
  },
  {
    upstream: 'open-meteo',
    name: 'open-meteo-geocoding',
    host: 'open-meteo-geocoding',
    field: (_data, turn) => `it: forecast(city: "${TOWNS[turn]}") { condition }`,
    path: 'it',
  },
  {
    upstream: 'ticketmaster',
    name: 'ticketmaster, by place',
    field: (data, turn) => `it: concertsNear(near: ${townsWithConcerts(data)[turn]}, limit: 1) { date }`,
    path: 'it',
  },
  {
    upstream: 'apple-charts',
    // There are only two charts, so it takes this for each turn to need a call.
    settings: {
      ...NO_GATEWAY_CACHES,
      UPSTREAM_CACHING: '0',
      TICKETMASTER_API_KEY: '',
      LRCLIB_RATE_PER_MINUTE: '1000',
      SONGSTERR_RATE_PER_MINUTE: '1000',
      APPLE_CHARTS_RATE_PER_MINUTE: '1000',
    },
    field: () => 'it: topSongs(limit: 1) { name }',
    path: 'it',
  },
  ...[
    ['wikidata', 'musicBrainzId', ''],
    ['wikipedia', 'biography', '{ text }'],
    ['commons', 'picture', '{ url }'],
  ].map(([host, name, selection]) => ({
    upstream: 'wikimedia',
    name: host,
    host,
    settings: { CONTACT: 'tests@example.com' },
    field: (data, turn) => `it: artist(id: "${data.generated[turn].id}") { name ${name} ${selection} }`,
    path: `it.${name}`,
  })),
].map((it) => ({ name: it.upstream, host: it.upstream, ...it }));

function codeFor(upstream, fault) {
  if (fault === 429 || (fault === 403 && upstream === 'itunes')) return 'UPSTREAM_RATE_LIMITED';
  return fault === 403 && upstream === 'bandsintown' ? 'UPSTREAM_NOT_CONFIGURED' : 'UPSTREAM_UNAVAILABLE';
}

const pathOf = (text) => text.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key));

function withNullAt(data, path) {
  const copy = structuredClone(data);
  path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path.at(-1)] = null;
  return copy;
}

// Most of the time goes on waiting, so each case has a stack and a simulator of its own and they all wait together.
vi.setConfig({ maxConcurrency: CASES.length });
const opened = new Map();

beforeAll(async () => {
  for (const it of CASES) {
    const simulator = await startSimulator({ generatedArtists: 70 });
    const stack = await openMusicStack(simulator, {
      UPSTREAM_TIMEOUT_MS: String(DEADLINE_MS),
      UPSTREAM_COOLDOWN_MS: '50',
      ITUNES_RATE_PER_MINUTE: '1000',
      ...it.settings,
    });
    const { data } = await stack.ask({ query: `{ ${OTHER_FIELDS} }` });
    opened.set(it, { simulator, stack, others: data.others });
  }
});
afterAll(() => Promise.all([...opened.values()].map(({ stack, simulator }) => stack.close().then(simulator.close))));

describe.each(FAULTS.map((fault, turn) => ({ fault, turn })))('$fault', ({ fault, turn }) => {
  test.concurrent.for(CASES)('from $name', async (it, { expect, onTestFinished }) => {
    const { simulator, stack, others } = opened.get(it);
    const ask = () => stack.ask({ query: `{ ${OTHER_FIELDS} ${it.field(simulator.data, turn)} }` });
    const logs = Object.values(stack.runtimes).map((runtime) => runtime.logs);
    const expected = { code: codeFor(it.upstream, fault), upstream: it.upstream };
    for (const log of logs) log.length = 0;
    onTestFinished(() => simulator.clearFaults());

    await simulator.setFault(it.host, fault);
    const during = await ask();

    expect(during.data.others).toEqual(others);
    expect(valuesAt(during, 'others.artist.events.weather.condition')).toHaveLength(1);
    if (it.standIn) {
      expect(during.errors).toBeUndefined();
      expect(during.extensions.warnings).toEqual([expected]);
      expect(valuesAt(during, it.path)).toEqual(it.standIn);
    } else {
      expect(during.errors).toMatchObject([{ path: pathOf(it.path), extensions: expected }]);
      const [{ message, extensions }] = during.errors;
      if (expected.code === 'UPSTREAM_RATE_LIMITED') expect(extensions.retryAfterSeconds).toBeGreaterThan(0);
      else if (it.message) expect(message).toBe(it.message);
    }
    expect(JSON.stringify(during)).not.toMatch(/127\.0\.0\.1|<html|stacktrace|ECONN/i);
    for (const key of Object.values(KEYS)) expect(JSON.stringify([during, logs])).not.toContain(key);

    // It was the read's own deadline that ended the wait, and no connection is left hanging.
    if (fault === 'no-answer' || fault === 'drip') {
      expect(JSON.stringify(logs)).toContain(`${it.upstream} failed: no whole response within ${DEADLINE_MS} ms`);
    }
    await expect.poll(() => simulator.requests(it.host).filter(({ isOpen }) => isOpen)).toEqual([]);

    await simulator.setFault(it.host, undefined);
    const after = await vi.waitFor(
      async () => {
        const answer = await ask();
        expect([answer.errors, answer.extensions?.warnings]).toEqual([undefined, undefined]);
        return answer;
      },
      { timeout: 20_000, interval: 150 },
    );
    if (it.standIn) {
      expect(valuesAt(after, it.path)).toEqual(it.whole);
    } else {
      expect(valuesAt(after, it.path.replace('.0', ''))).toHaveLength(1);
      expect(during.data).toEqual(withNullAt(after.data, pathOf(it.path)));
    }
  });
});
