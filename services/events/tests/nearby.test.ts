import { addDays } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { API_KEY, bandsintownRow, list, openEvents, page, SOON, ticketmasterRow, travelTo } from './support.ts';

const LOS_ANGELES = 'near: { latitude: 34.05, longitude: -118.24, radiusKm: 20.5 }';

const act = (id, day = 0, rest = {}) =>
  ticketmasterRow({
    id,
    name: `Act ${id}`,
    attractions: [{ id: `K${id}`, name: `Act ${id}` }],
    start: { localDate: addDays(SOON, day) },
    ...rest,
  });
const withMore = ({ body }) => ({ body: { ...body, page: { number: 0, totalPages: 9 } } });

async function openNear(ticketmaster) {
  const subgraph = await openEvents({ ticketmaster });
  const near = (fields, choice = LOS_ANGELES) => subgraph.query(`{ concertsNear(${choice}) { ${fields} } }`);
  return {
    ...subgraph,
    near,
    titles: async (choice) => (await near('title', choice)).data.concertsNear.map(({ title }) => title),
    queries: () => subgraph.requests.map(({ url }) => Object.fromEntries(url.searchParams)),
  };
}

describe('concertsNear', () => {
  it('is one call by geohash, which a neighbour shares', async () => {
    travelTo('2027-03-13T20:00:00Z');
    const { near, queries } = await openNear(page('events'));
    expect(await near('id')).toEqual({ data: { concertsNear: [] } });
    await near('id', 'near: { latitude: 34.051, longitude: -118.241, radiusKm: 21 }, limit: 5');
    expect(queries()).toMatchObject([
      {
        geoPoint: '9q5ct',
        radius: '25',
        unit: 'km',
        segmentId: 'KZFzniwnSyZfZ7v7nJ',
        startDateTime: '2027-03-03T05:00:00Z',
        sort: 'date,asc',
        size: '50',
        apikey: API_KEY,
      },
    ]);
  });

  it('measures true distances, and keeps the days asked for by the venue’s clock', async () => {
    const farther = { venue: { location: { latitude: '34.25', longitude: '-118.24' } } };
    const rows = [act('a'), act('b', 1, farther), act('c', 1), act('d', 2), act('e', 3)];
    const { titles } = await openNear(page('events', ...rows));
    expect(await titles(`${LOS_ANGELES}, from: "${addDays(SOON, 1)}", to: "${addDays(SOON, 2)}"`)).toEqual([
      'Act c',
      'Act d',
    ]);
  });

  it('gives one entry for each concert, soonest first, though other acts play the same hall', async () => {
    const early = { start: { localTime: '19:30:00' } };
    const lounge = { name: 'Cedar Room: Act a', attractions: [], start: { localTime: '18:00:00' } };
    const twin = { name: 'Act a', attractions: [{ id: 'Ka', name: 'Act a' }] };
    const rows = [
      act('l', 0, lounge),
      act('a'),
      act('a2', 0, twin),
      act('b', 0, early),
      act('p', 0, { name: 'Parking' }),
    ];
    expect(await (await openNear(page('events', ...rows))).titles()).toEqual(['Act b', 'Act a']);
  });

  it('names an artist only where the headliner’s link proves it, and finds each concert again', async () => {
    const rows = [
      act('a', 0, { attractions: [{ itunesId: '42' }] }),
      act('b', 1, { attractions: [{ id: 'K2', name: 'Early Birds' }, { itunesId: '42' }] }),
      act('c', 2, { attractions: [{ id: 'K3', name: 'Day Larks', itunesId: '42', slug: 'night-owls' }] }),
      act('d', 0, { name: 'Remembering Night Owls', attractions: [], start: { localTime: '23:00:00' } }),
    ];
    const ticketmaster = ({ url }) =>
      page('events', ...rows.filter(({ id }) => id === (url.searchParams.get('id') ?? id)));
    const { near } = await openNear(ticketmaster);
    const fields = 'id title artist { id }';
    const { concertsNear } = (await near(fields)).data;
    expect(concertsNear.map(({ artist }) => artist)).toEqual([{ id: '42' }, null, null, null]);

    const replica = await openEvents({
      ticketmaster: ({ url }) => (url.searchParams.has('id') ? ticketmaster({ url }) : page('events', rows[0])),
    });
    for (const concert of concertsNear)
      expect(await replica.event(concert.id, fields)).toEqual({ data: { event: concert } });
    expect(await replica.events('id')).toEqual([{ id: concertsNear[0].id }]);
  });

  it('costs no more calls when the gateway asks for its concerts again, as it does for a deferred field', async () => {
    const rows = [act('a', 0, { attractions: [{ itunesId: '42' }] }), act('b', 1)];
    const { near, entities, requests } = await openNear(page('events', ...rows));
    const { concertsNear } = (await near('id date venue { city }')).data;
    const references = concertsNear.map(({ id }) => ({ __typename: 'Event', id }));
    expect((await entities('... on Event { id date venue { city } }', references)).data._entities).toEqual(
      concertsNear,
    );
    expect([concertsNear.length, requests.length]).toEqual([2, 1]);
  });

  it('knows a show’s twin and a pass by any act on their bills', async () => {
    const [opener, star] = [{ id: 'K2', name: 'Early Birds' }, {}];
    const rows = [
      act('pass', 0, { attractions: [opener, star], dates: { spanMultipleDays: true } }),
      act('show', 9, { attractions: [star, opener] }),
      act('twin', 9, { name: 'Act show', attractions: [opener, star] }),
    ];
    expect(await (await openNear(page('events', ...rows))).titles()).toEqual(['Act show']);
  });

  it.each([
    [
      'its opener is listed first',
      (opener, star) => [act('a', 9, { name: 'Night Owls', attractions: [opener, star] })],
    ],
    [
      'a pass that another act heads comes before it',
      (opener, star) => [
        act('pass', 0, { attractions: [opener, star], dates: { spanMultipleDays: true } }),
        act('a', 9, { name: 'Night Owls', attractions: [star] }),
      ],
    ],
  ])('gives a show its own artist when %s', async (_case, rowsOf) => {
    const rows = rowsOf({ id: 'K2', name: 'Early Birds', itunesId: '43' }, { itunesId: '42' });
    const { near } = await openNear(page('events', ...rows));
    expect((await near('title artist { id }')).data.concertsNear).toEqual([
      { title: 'Night Owls', artist: { id: '42' } },
    ]);
  });

  it('pages on from the last row’s time, without repeats, until it has enough', async () => {
    const pages = [
      withMore(page('events', act('a'), act('b', 1))),
      withMore(page('events', act('b', 1), act('c', 1), act('d', 2))),
    ];
    const { titles, queries } = await openNear(() => pages.shift());
    expect(await titles(`${LOS_ANGELES}, limit: 3`)).toEqual(['Act a', 'Act b', 'Act c']);
    expect(queries()).toMatchObject([
      { page: '0' },
      { page: '0', startDateTime: expect.stringContaining(addDays(SOON, 2)) },
    ]);
  });

  it('stops after four pages, and warns that there may be more', async () => {
    const { near, queries } = await openNear(withMore(page('events', act('a'))));
    expect(await near('title')).toEqual({
      data: { concertsNear: [{ title: 'Act a' }] },
      extensions: { warnings: [{ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' }] },
    });
    expect(queries().map(({ page }) => page)).toEqual(['0', '0', '1', '2']);
  });

  it('warns if a later page fails, and is an error if the first does', async () => {
    const pages = [withMore(page('events', act('a')))];
    const { near } = await openNear(() => pages.shift() ?? { status: 403 });
    expect(await near('title')).toMatchObject({
      data: { concertsNear: [{ title: 'Act a' }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE' }] },
    });
    expect(await near('title', 'near: { latitude: 0, longitude: 0, radiusKm: 20040 }')).toMatchObject({
      data: { concertsNear: null },
      errors: [{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }],
    });
  });

  it.each([
    ['a later day', '2027-03-01T20:00:00Z', 'from: "2027-03-13", to: "2027-03-13"', 2],
    ['today', '2027-03-13T20:00:00Z', '', 1],
  ])('finds a festival on its second day, when that is %s', async (_case, now, days, calls) => {
    travelTo(now);
    const start = { localDate: '2027-03-12' };
    const rows = [
      act('a', 0, { name: 'Tall Grass Festival', start, dates: { end: { localDate: '2027-03-14' } } }),
      act('b', 0, { start }),
    ];
    const { titles, requests } = await openNear(({ url: { searchParams: query } }) => {
      const startsAt = '2027-03-13T04:00:00Z';
      const isInRange = query.get('startDateTime') <= startsAt && startsAt <= (query.get('endDateTime') ?? '9');
      return page('events', ...(isInRange ? rows : []));
    });
    expect([await titles(`${LOS_ANGELES} ${days}`), requests.length]).toEqual([['Tall Grass Festival'], calls]);
  });

  it.each([
    ['Florence + the Machine', 'florence-the-machine'],
    ['Kit & The Kestrels', 'kit-the-kestrels'],
    ['Zoë & the Owls', 'zoe-the-owls'],
    ['Salt and the Sea', 'salt-and-the-sea'],
  ])('knows %s by the link %s', async (name, slug) => {
    const { near } = await openNear(page('events', act('a', 0, { attractions: [{ name, slug, itunesId: '42' }] })));
    expect((await near('artist { id }')).data.concertsNear).toEqual([{ artist: { id: '42' } }]);
  });

  it('reads as on the artist’s own list, and asks Bandsintown only for the fields that it adds to', async () => {
    const { query, events, requests } = await openEvents({
      ticketmaster: page('events', ticketmasterRow({ status: 'offsale', attractions: [{ itunesId: '42' }] })),
      bandsintown: list(bandsintownRow({ sold_out: true })),
    });
    await query(`{ concertsNear(${LOS_ANGELES}) { id uid date time title } }`);
    expect(requests).toHaveLength(1);
    const fields = 'id uid isSoldOut providers lineup offers { url status } tickets { url }';
    const { data } = await query(`{ concertsNear(${LOS_ANGELES}) { ${fields} } }`);
    expect(data.concertsNear).toMatchObject([{ isSoldOut: true, providers: ['BANDSINTOWN', 'TICKETMASTER'] }]);
    expect(data.concertsNear).toEqual(await events(fields));
  });

  it('gives Ticketmaster’s side of a concert, with a warning, while Bandsintown fails', async () => {
    const ticketmaster = page('events', ticketmasterRow({ attractions: [{ itunesId: '42' }] }));
    const { query } = await openEvents({ ticketmaster, bandsintown: { body: {} } });
    expect(await query(`{ concertsNear(${LOS_ANGELES}) { providers } }`)).toEqual({
      data: { concertsNear: [{ providers: ['TICKETMASTER'] }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'bandsintown' }] },
    });
  });

  it('names the setting when only Bandsintown has a key', async () => {
    const { query } = await openEvents({ bandsintown: list(bandsintownRow()) });
    expect((await query(`{ concertsNear(${LOS_ANGELES}) { id } }`)).errors).toMatchObject([
      { message: expect.stringContaining('TICKETMASTER_API_KEY'), extensions: { code: 'UPSTREAM_NOT_CONFIGURED' } },
    ]);
  });
});
