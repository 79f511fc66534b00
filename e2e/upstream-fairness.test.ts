import { lacksRedis, startRedis } from '@backline/service/testing';
import { startSimulator } from '@backline/simulator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { valuesAt } from './support/ask.ts';
import { openMusicStack } from './support/music-stack.ts';

/** The default budgets, against upstreams that enforce their limits. */
async function open(settings = {}, replicas = 1) {
  const simulator = await startSimulator({ generatedArtists: 80, enforceLimits: true });
  const stacks = [];
  while (stacks.length < replicas) stacks.push(await openMusicStack(simulator, settings));
  onTestFinished(() => Promise.all(stacks.map((stack) => stack.close())).then(simulator.close));
  return { simulator, stacks, ...stacks[0] };
}

const search = ({ name }) => ({ query: 'query ($name: String!) { songs(name: $name) { name } }', variables: { name } });
const isWhole = (answer) => Object.keys(answer).join() === 'data';
const statusesAt = (simulator, upstream) => new Set(simulator.requests(upstream).map(({ status }) => status));

async function expectOthersServedDuringFlood({ simulator, stacks }) {
  const artists = [...simulator.data.generated];
  let turn = 0;
  const askAs = (client, operation) => stacks[turn++ % stacks.length].askAs(client)(operation);
  const flood = (count) => Promise.all(artists.splice(0, count).map((artist) => askAs(1, search(artist))));

  const flooded = await flood(40);
  expect(flooded.filter(isWhole).length).toBeGreaterThanOrEqual(10);
  expect(flooded.find(({ errors }) => errors).errors[0].extensions.code).toBe('UPSTREAM_RATE_LIMITED');

  for (let searches = 0; searches < 3; searches++) {
    const [, answer] = await Promise.all([flood(8), askAs(2, search(artists.pop()))]);
    expect([isWhole(answer), valuesAt(answer, 'songs').length]).toEqual([true, 10]);
  }
  const { id, name } = simulator.data.songNamed('Because');
  const [, answer] = await Promise.all([flood(8), askAs(3, { query: `{ song(id: "${id}") { name } }` })]);
  expect(answer).toEqual({ data: { song: { name } } });
  expect(statusesAt(simulator, 'itunes')).toEqual(new Set([200]));
}

describe('while one client floods iTunes with new searches, three searches and a look-up by others are answered', () => {
  test('on one replica', async () => expectOthersServedDuringFlood(await open()));

  test.skipIf(lacksRedis())('across two', async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    await expectOthersServedDuringFlood(
      await open({ REDIS_URL: redis.url, SUBGRAPH_SECRET: 'shared by the replicas' }, 2),
    );
  });
});

test('one request with 20 aliased searches locks nobody else out', async () => {
  const { simulator, askAs } = await open();
  const { generated } = simulator.data;
  const fields = generated
    .slice(0, 20)
    .map(({ name }, index) => `s${index}: songs(name: "${name}", limit: 1) { name }`);
  await askAs(1)({ query: `{ ${fields.join(' ')} }` });
  expect(simulator.calls('itunes')).toBeGreaterThanOrEqual(10);
  expect(isWhole(await askAs(2)(search(generated[20])))).toBe(true);
});

test('a client cannot starve another of weather, though their places go in the same batches', async () => {
  const { askAs } = await open({ OPEN_METEO_RATE_PER_MINUTE: '40' });
  const weatherAt = (latitude) => ({
    query: `{ weather(latitude: ${latitude}, longitude: 10, date: "2020-02-29") { condition } }`,
  });
  const flood = (from) => Promise.all(Array.from({ length: 15 }, (_, index) => askAs(1)(weatherAt(from + index))));
  await flood(0);
  await flood(15);
  const [flooded, answer] = await Promise.all([flood(30), askAs(2)(weatherAt(-1))]);
  expect([flooded.some(isWhole), isWhole(answer)]).toEqual([false, true]);
});

test('of 25 uncached tours at once from Ticketmaster, at least 18 are answered and the rest told when to retry', async () => {
  const { simulator, askAs } = await open({ BANDSINTOWN_APP_ID: '' });
  const tour = ({ id }) => ({ query: `{ artist(id: "${id}") { events { date } } }` });
  const answers = await Promise.all(
    simulator.data.generated.slice(0, 25).map((artist, client) => askAs(client)(tour(artist))),
  );

  const answered = answers.filter((answer) => isWhole(answer) && valuesAt(answer, 'artist.events').length > 0);
  expect(answered.length).toBeGreaterThanOrEqual(18);
  for (const { errors } of answers.filter((answer) => !answer.data.artist.events)) {
    expect(errors).toMatchObject([
      { extensions: { code: 'UPSTREAM_RATE_LIMITED', retryAfterSeconds: expect.any(Number) } },
    ]);
  }
  // A tour takes two calls, and one in five takes three, so hardly any went on tours that were then refused.
  const spent = simulator.requests('ticketmaster').filter(({ status }) => status === 200);
  expect(spent.length).toBeLessThan(2.5 * answered.length);
});

test('one spike arrest from Ticketmaster fails none of 10 artists', async () => {
  const { simulator, ask } = await open({ BANDSINTOWN_APP_ID: '' });
  await simulator.setFault('ticketmaster', 429, { times: 1 });
  const ids = JSON.stringify(simulator.data.generated.slice(0, 10).map(({ id }) => String(id)));
  const answer = await ask({ query: `{ artistsByIds(ids: ${ids}) { events(limit: 1) { date } } }` });
  expect([isWhole(answer), valuesAt(answer, 'artistsByIds.events').length]).toEqual([true, 10]);
});

test('12 look-ups against an iTunes that has changed shape cost at most 4 calls', async () => {
  const { simulator, askAs } = await open();
  const body = JSON.stringify({ resultCount: 1, results: [{ wrapperType: 'track', kind: 'song', songId: 1 }] });
  await simulator.setFault('itunes', { status: 200, body });
  const fields = simulator.data.songs.slice(0, 12).map(({ id }) => `s${id}: song(id: "${id}") { name }`);
  const { errors } = await askAs(1)({ query: `{ ${fields.join(' ')} }` });
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(Array(12).fill('UPSTREAM_UNAVAILABLE'));
  expect(simulator.calls('itunes')).toBeLessThanOrEqual(4);
});
