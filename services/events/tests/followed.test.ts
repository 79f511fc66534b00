import { addDays, HEADER } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { ARTIST, bandsintownRow, list, openEvents, page, SOON, ticketmasterRow } from './support.ts';

const EARLY_BIRDS = { id: '43', name: 'Early Birds' };
const nameIn = ({ url }) => decodeURIComponent(url.pathname.split('/')[2]);
const onDay = (day, rest) => bandsintownRow({ datetime: `${addDays(SOON, day)}T20:00:00`, ...rest });

async function openFollowing(...setUp) {
  const subgraph = await openEvents(...setUp);
  const ask = (followedArtistsForConcerts, choice = 'limit: 200', headers = {}) =>
    subgraph.request(
      `query ($keys: [_Any!]!) { _entities(representations: $keys) {
        ... on Person { upcomingConcerts(${choice}) { date artist { id } } } } }`,
      { keys: [{ __typename: 'Person', id: '1', followedArtistsForConcerts }] },
      headers,
    );
  const artists = async (...question) => {
    const { data, errors } = (await ask(...question)).body;
    expect(errors).toBeUndefined();
    return data._entities[0].upcomingConcerts?.map(({ artist }) => artist.id);
  };
  return { ...subgraph, ask, artists };
}

describe('Person.upcomingConcerts', () => {
  const tours = {
    'Night Owls': list(onDay(0, { venue: { city: 'Oslo', latitude: '59.9', longitude: '10.7' } }), onDay(3)),
    'Early Birds': list(onDay(1), onDay(4)),
  };
  const bandsintown = (request) => tours[nameIn(request)] ?? { body: {} };

  it('is every artist’s concerts, soonest first, filtered before it is cut, and may not be cached', async () => {
    const { artists, ask } = await openFollowing({ bandsintown });
    const followed = [ARTIST, null, { id: '9' }, EARLY_BIRDS];
    expect(await artists(followed)).toEqual(['42', '43', '42', '43']);
    expect(await artists(followed, 'limit: 2, near: { latitude: 34, longitude: -118 }')).toEqual(['43', '42']);
    expect((await ask(followed)).headers['cache-control']).toBe('no-store');
  });

  it('is empty for someone who follows nobody, and null when community withholds the list', async () => {
    const { artists, requests } = await openFollowing({ bandsintown });
    expect([await artists([]), await artists(null), requests]).toEqual([[], undefined, []]);
  });

  it('gives a bill of two followed artists once, as the headliner’s', async () => {
    const { artists } = await openFollowing({ bandsintown: list(onDay(0, { lineup: ['Night Owls', 'Early Birds'] })) });
    expect(await artists([EARLY_BIRDS, ARTIST])).toEqual(['42']);
  });

  it('warns when some artists fail, and is an error when all do', async () => {
    const { ask } = await openFollowing({ bandsintown });
    const failing = { id: '44', name: 'Day Larks' };
    expect((await ask([ARTIST, failing])).body).toMatchObject({
      data: { _entities: [{ upcomingConcerts: { length: 2 } }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'bandsintown' }] },
    });
    expect((await ask([failing])).body).toMatchObject({
      data: { _entities: [{ upcomingConcerts: null }] },
      errors: [{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }],
    });
  });

  it.each([
    [{ city: 'Portland', region: 'ME' }, ['42']],
    [{ city: 'Portland', region: 'Maine' }, ['42']],
    [{ city: 'Portland', region: '', timezone: 'America/New_York' }, ['42']],
    [{ city: 'Portland', region: 'OR' }, []],
    [{ city: 'Portland', region: 'IN' }, []],
    [{ city: 'Portland', region: '' }, []],
  ])('places a venue with no coordinates by its town: %o', async (town, found) => {
    const { artists } = await openFollowing({
      bandsintown: list(onDay(0, { venue: { ...town, latitude: '', longitude: '' } })),
    });
    expect(await artists([ARTIST], 'near: { latitude: 43.66, longitude: -70.26, radiusKm: 20 }')).toEqual(found);
  });

  it('with 5,000 artists, loads some at a time, counts all that are cached, and warns of the rest', async () => {
    const followed = Array.from({ length: 5000 }, (_, index) => ({ id: String(index), name: `Act ${index}` }));
    const { ask, events, requests } = await openFollowing({
      bandsintown: (request) => (nameIn(request) === 'Act 4999' ? list(onDay(0)) : list()),
    });
    await events('id', followed.at(-1));
    const { body } = await ask(followed);
    expect(body).toMatchObject({
      data: { _entities: [{ upcomingConcerts: [{ artist: { id: '4999' } }] }] },
      extensions: { warnings: [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'bandsintown' }] },
    });
    expect(requests.length).toBeLessThanOrEqual(201);
  });

  it('with 200 artists, cold caches and the default budgets, answers by its deadline, goes on loading and starves nobody', async () => {
    const followed = Array.from({ length: 200 }, (_, index) => ({ id: String(index), name: `Act ${index}` }));
    const { ask, artists, requests, events } = await openFollowing({
      bandsintown: list(onDay(0)),
      ticketmaster: page('events', ticketmasterRow()),
    });
    const fan = { [HEADER.timeout]: '500', [HEADER.clientTag]: 'fan' };
    const { body } = await ask(followed, 'limit: 200', fan);
    expect(body.errors).toBeUndefined();
    expect(body.extensions.warnings).toContainEqual({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });

    const callsTo = (path) => requests.filter(({ url }) => url.pathname.startsWith(path)).length;
    const callsSoFar = callsTo('/discovery');
    await expect.poll(() => callsTo('/artists'), { timeout: 30_000 }).toBeGreaterThanOrEqual(140);
    await expect.poll(() => callsTo('/discovery'), { timeout: 30_000 }).toBeGreaterThan(callsSoFar);
    expect(await events('providers')).toEqual([{ providers: ['BANDSINTOWN', 'TICKETMASTER'] }]);
    expect((await artists(followed, 'limit: 200', fan)).length).toBeGreaterThanOrEqual(140);
    const names = requests.filter(({ url }) => url.pathname.startsWith('/artists')).map(nameIn);
    expect(new Set(names).size).toBe(names.length);
  });
});
