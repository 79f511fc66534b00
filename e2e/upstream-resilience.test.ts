import { KEYS, startSimulator } from '@backline/simulator';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { valuesAt } from './support/ask.ts';
import { openMusicStack } from './support/music-stack.ts';

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;

async function open(settings = {}, simulatorOptions = {}) {
  const simulator = await startSimulator(simulatorOptions);
  const stack = await openMusicStack(simulator, settings);
  onTestFinished(() => stack.close().then(simulator.close));
  return { simulator, ...stack };
}

const search = (name) => ({ query: 'query ($name: String!) { songs(name: $name) { name } }', variables: { name } });
const codesOf = (answers) => answers.flatMap(({ errors = [] }) => errors.map(({ extensions }) => extensions.code));

const realNow = Date.now;
let skippedMs = 0;

/** Moves the clock of the whole stack, the simulator's included. */
function letPass(milliseconds) {
  skippedMs += milliseconds;
  vi.spyOn(Date, 'now').mockImplementation(() => realNow() + skippedMs);
}

afterEach(() => {
  vi.restoreAllMocks();
  skippedMs = 0;
});

describe('against upstreams that enforce their limits', () => {
  test('a crowd never gets us throttled by iTunes: those past the budget are told when to return', async () => {
    const { simulator, askAs } = await open({}, { enforceLimits: true, generatedArtists: 61 });
    // Nothing that the catalog learns may stand in for a search, as "Amber Badgers" would for "Umber Badgers".
    const artists = simulator.data.generated.filter(({ name }) => !name.startsWith('Umber'));
    const find = ({ name }, client) => askAs(client)({ query: `{ artists(name: "${name}") { name } }` });
    const crowd = () => Promise.all(artists.map(find));

    const answers = await crowd();
    expect(simulator.requests('itunes').map(({ status }) => status)).toEqual(Array(20).fill(200));
    expect(simulator.peakConcurrency('itunes')).toBeLessThanOrEqual(8);
    expect(codesOf(answers)).toEqual(Array(40).fill('UPSTREAM_RATE_LIMITED'));
    expect(answers.find(({ errors }) => errors).errors[0].extensions.retryAfterSeconds).toBeGreaterThan(30);

    letPass(MINUTE + 1000);
    expect(codesOf(await crowd())).toHaveLength(20);
    expect(simulator.requests('itunes').map(({ status }) => status)).toEqual(Array(40).fill(200));
  });

  test('Open-Meteo is never asked for more than two things at once', async () => {
    const { simulator, ask } = await open({}, { enforceLimits: true, delayMs: 20 });
    const towns = ['Seattle', 'Denver', 'Austin', 'Boston', 'Paris', 'Berlin', 'Tokyo', 'Sydney'];
    const answers = await Promise.all(towns.map((town) => ask({ query: `{ forecast(city: "${town}") { sky } }` })));
    expect(answers.flatMap((answer) => valuesAt(answer, 'forecast.sky'))).toHaveLength(towns.length);
    expect(simulator.peakConcurrency('open-meteo')).toBeLessThanOrEqual(2);
  });
});

test('when iTunes throttles us we pause, and call again only afterwards', async () => {
  const { simulator, ask } = await open({ UPSTREAM_COOLDOWN_MS: String(MINUTE) });
  await simulator.setFault('itunes', 'quota', { times: 1 });
  expect(codesOf([await ask(search('Sun')), await ask(search('Love'))])).toEqual(
    Array(2).fill('UPSTREAM_RATE_LIMITED'),
  );
  expect(simulator.calls('itunes')).toBe(1);

  letPass(MINUTE);
  expect(valuesAt(await ask(search('Sun')), 'songs')).toHaveLength(10);
});

test("Ticketmaster's spent quota is not retried, and the key in its response goes nowhere", async () => {
  const { simulator, ask, runtimes } = await open({ BANDSINTOWN_APP_ID: '', LOG_LEVEL: 'debug' });
  await simulator.setFault('ticketmaster', 'quota');
  const answer = await ask({ query: '{ artists(name: "Blink-182") { events { date } } }' });
  expect(answer.errors[0].extensions).toMatchObject({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });
  expect(simulator.calls('ticketmaster')).toBe(1);
  expect(JSON.stringify([answer, runtimes.events.logs])).not.toContain(KEYS.TICKETMASTER_API_KEY);
});

test.for(['reset', 'cut-off', 'html', 503])('one passing fault (%s) is retried, and nobody notices', async (fault) => {
  const { simulator, ask } = await open();
  await simulator.setFault('itunes', fault, { times: 1 });
  const answer = await ask(search('Sun'));
  expect(Object.keys(answer)).toEqual(['data']);
  expect(valuesAt(answer, 'songs')).toHaveLength(10);
  expect(simulator.calls('itunes')).toBe(2);
});

test('an upstream that stays down stops being called, and is tried again after the cooldown', async () => {
  const { simulator, ask } = await open({ UPSTREAM_COOLDOWN_MS: String(MINUTE) });
  await simulator.setFault('itunes', 500);
  await Promise.all(['a', 'b', 'c', 'd', 'e'].map((name) => ask(search(name))));
  await simulator.clearFaults();
  simulator.resetCalls();
  expect(codesOf([await ask(search('Sun'))])).toEqual(['UPSTREAM_UNAVAILABLE']);
  expect(simulator.calls('itunes')).toBe(0);

  letPass(MINUTE + 1000);
  expect(valuesAt(await ask(search('Sun')), 'songs')).toHaveLength(10);
});

test('an expired answer is served while it refreshes, and for a week while iTunes is down', async () => {
  const { simulator, ask } = await open();
  const first = await ask(search('Sun'));

  letPass(DAY + MINUTE);
  const release = simulator.hold('itunes');
  expect(await ask(search('Sun'))).toEqual(first);
  release();
  await expect.poll(() => simulator.requests('itunes').map(({ status }) => status)).toEqual([200, 200]);
  await ask(search('SUN'));

  await simulator.setFault('itunes', 503);
  letPass(7 * DAY);
  const askLater = () => {
    letPass(10_000);
    return ask(search('Sun'));
  };
  const warnings = [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'itunes' }];
  await expect.poll(askLater).toEqual({ data: first.data, extensions: { warnings } });

  letPass(2 * DAY);
  expect(codesOf([await ask(search('Sun'))])).toEqual(['UPSTREAM_UNAVAILABLE']);
});

test('a true miss is remembered, but only briefly', async () => {
  const { simulator, ask } = await open();
  expect(await ask(search('zzz'))).toEqual({ data: { songs: [] } });
  await ask(search('ZZZ'));
  expect(simulator.calls('itunes')).toBe(1);
  letPass(2 * MINUTE);
  await ask(search('zzz'));
  expect(simulator.calls('itunes')).toBe(2);
});

test('ids that iTunes would refuse, or does not know, do not fail those asked for with them', async () => {
  const { simulator, ask } = await open();
  const { id } = simulator.data.songNamed('Because');
  const ids = [id, 'abc', '1,2', '404', simulator.data.artistNamed('AC/DC').id];
  const answers = await Promise.all(ids.map((each) => ask({ query: `{ song(id: "${each}") { name } }` })));
  expect(answers).toEqual([{ data: { song: { name: 'Because' } } }, ...Array(4).fill({ data: { song: null } })]);
});

test.for([
  ['the gateway', '1'],
  ['the catalog', '0'],
])('a client that hangs up does not fail those that share its call in %s', async ([, MERGE_FETCHES]) => {
  const { simulator, ask, runtimes } = await open({ MERGE_FETCHES });
  const release = simulator.hold('itunes');
  const leaving = new AbortController();
  const first = ask(search('Sun'), leaving.signal);
  await expect.poll(() => simulator.calls('itunes')).toBe(1);
  const others = Promise.all([ask(search('Sun')), ask(search('SUN'))]);
  await expect.poll(() => runtimes.catalog.metrics.registry.metrics()).toMatch(/outcome="joined"/);

  leaving.abort();
  await expect(first).rejects.toThrow(/abort/i);
  // A whole round trip, by the end of which the gateway has seen the connection close.
  await ask({ query: '{ greet }' });
  release();

  expect((await others).map((answer) => valuesAt(answer, 'songs').length)).toEqual([10, 10]);
  expect(simulator.calls('itunes')).toBe(1);
});
