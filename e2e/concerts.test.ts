import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { signIn } from './support/sign-in.ts';
import { openStack, REPOSITORY } from './support/stack.ts';

const example = (name) => readFileSync(join(REPOSITORY, `examples/${name}.graphql`), 'utf8');

let stack;
let fan;
beforeAll(async () => {
  stack = await openStack({
    only: ['catalog', 'events', 'weather', 'community'],
    simulator: { generatedArtists: 200, enforceLimits: true },
    defaultLimits: true,
  });
  fan = await signIn(stack);
});
afterAll(() => stack?.close());

it('shows a person who follows two artists their concerts near Chicago, with a forecast', async () => {
  await stack.query(example('follow-artists'), {}, fan.headers);
  expect(await stack.query(example('my-concerts'), {}, fan.headers)).toMatchObject({
    data: {
      me: {
        upcomingConcerts: ['AC/DC', 'Blink-182'].map((name) => ({
          artist: { name },
          venue: { city: 'Chicago' },
          weather: { precipitationProbability: expect.any(Number) },
        })),
      },
    },
  });
});

it('shows them to nobody else, even straight after their owner has asked', async () => {
  const ask = (headers) => stack.query(`{ person(id: "${fan.id}") { upcomingConcerts { date } } }`, {}, headers);
  const stranger = await signIn(stack);
  for (const [headers, code] of [
    [{}, 'UNAUTHENTICATED'],
    [stranger.headers, 'FORBIDDEN'],
  ]) {
    expect((await ask(fan.headers)).data.person.upcomingConcerts).not.toHaveLength(0);
    expect(await ask(headers)).toMatchObject({
      data: { person: { upcomingConcerts: null } },
      errors: [{ path: ['person', 'upcomingConcerts'], extensions: { code } }],
    });
  }
  expect((await stack.query(example('my-concerts'), {}, stranger.headers)).data.me.upcomingConcerts).toEqual([]);
});

it('gives concerts near a typed town, each with its weather, and again after a restart with no call', async () => {
  const { towns } = (await stack.query('{ towns(name: "Chicago IL") { latitude longitude } }')).data;
  const ask = (alias) =>
    stack.query(
      `query ($near: NearInput!) { ${alias}: concertsNear(near: $near) { id artist { name } weather { sky } } }`,
      { near: towns[0] },
    );
  const { data, ...rest } = await ask('before');
  expect(rest).toEqual({});
  expect(data.before.filter(({ weather }) => weather)).toHaveLength(20);

  await Promise.all([stack.restart('events'), stack.restart('weather')]);
  stack.simulator.resetCalls();
  // Another alias, so that the gateway has nothing cached to answer with.
  expect(await ask('after')).toEqual({ data: { after: data.before } });
  expect(stack.simulator.requests()).toEqual([]);
});

it('gives a concert no artist when its link leads to nobody in the store', async () => {
  const { data, errors } = await stack.query(
    '{ concertsNear(near: { latitude: -33.87, longitude: 151.21 }) { title artist { name } venue { name } } }',
  );
  expect(errors).toBeUndefined();
  expect(data.concertsNear).toContainEqual({ title: 'Blink-182', artist: null, venue: { name: 'The Copy Shop' } });
});

it('answers for 200 followed artists with what it has, warns, and has more when asked again', async () => {
  const { headers } = await signIn(stack);
  // In one look-up, where each follow would otherwise make its own.
  const ids = stack.simulator.data.generated.map(({ id }) => String(id));
  await stack.query('query ($ids: [ID!]!) { artistsByIds(ids: $ids) { id } }', { ids });
  for (let start = 0; start < 200; start += 20) {
    const follows = ids
      .slice(start, start + 20)
      .map((id) => `a${id}: setFollow(artistId: "${id}", follow: ADD) { id }`);
    expect((await stack.query(`mutation { ${follows.join(' ')} }`, {}, headers)).errors).toBeUndefined();
  }
  const ask = async () => {
    const { data, errors, extensions } = await stack.query(
      '{ me { upcomingConcerts(limit: 200) { providers } } }',
      {},
      headers,
    );
    expect(errors).toBeUndefined();
    expect(extensions.warnings).toContainEqual({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });
    return data.me.upcomingConcerts.flatMap(({ providers }) => providers).length;
  };
  const first = await ask();
  await expect.poll(ask, { timeout: 30_000 }).toBeGreaterThan(first);
});
