import { addDays } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { decodeEventId, encodeEventId } from '../src/domain/event-id.ts';
import { ARTIST, bandsintownRow, list, openEvents, page, SOON, ticketmasterRow, travelTo } from './support.ts';

const DOWN = { status: 403 };
const bandsintown = list(bandsintownRow());
const ticketmaster = page('events', ticketmasterRow());
/** For Night Owls on 2027-03-13: the day's only show, the show at 17:00, and the show at 19:30. */
const RELEASED_IDS = [
  'WyI0MiIsIk5pZ2h0IE93bHMiLCIyMDI3LTAzLTEzIixudWxsXQios7_azHui1',
  'WyI0MiIsIk5pZ2h0IE93bHMiLCIyMDI3LTAzLTEzIiwiaXVuSkQwWUQiXQm5h6rSwC7lm',
  'WyI0MiIsIk5pZ2h0IE93bHMiLCIyMDI3LTAzLTEzIiwiZllBaFpITHciXQd3oOKyPlmBk',
];
const onDay = (day, venue) => bandsintownRow({ datetime: `${addDays(SOON, day)}T20:00:00`, venue });

describe('Artist.events', () => {
  it('names both settings when there is no key', async () => {
    const { ask } = await openEvents({});
    expect(await ask('id')).toMatchObject({
      data: { _entities: [{ events: null }] },
      errors: [
        {
          message: expect.stringMatching(/TICKETMASTER_API_KEY.*BANDSINTOWN_APP_ID/),
          extensions: { code: 'UPSTREAM_NOT_CONFIGURED' },
        },
      ],
    });
  });

  it('merges the providers, soonest first, before it applies the limit', async () => {
    const { events } = await openEvents({ bandsintown: list(onDay(2), onDay(1), onDay(0)), ticketmaster });
    expect(await events('date providers', ARTIST, 'limit: 2')).toEqual([
      { date: SOON, providers: ['BANDSINTOWN', 'TICKETMASTER'] },
      { date: addDays(SOON, 1), providers: ['BANDSINTOWN'] },
    ]);
  });

  it("gives one provider's events with a warning when the other fails, and lets them be cached only briefly", async () => {
    const { request } = await openEvents({ bandsintown, ticketmaster, attractions: DOWN });
    const { body, headers } = await request(
      `{ _entities(representations: [{ __typename: "Artist", id: "42", name: "Night Owls" }]) {
        ... on Artist { events { providers venue { city } tickets { url } } } } }`,
    );
    expect(body.errors).toBeUndefined();
    expect(body.data._entities[0].events).toMatchObject([{ providers: ['BANDSINTOWN'] }]);
    expect(body.extensions.warnings).toEqual([{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'ticketmaster' }]);
    expect(headers['cache-control']).toBe('max-age=5, public');
  });

  it('gives one error when both fail', async () => {
    const { ask } = await openEvents({ bandsintown: { body: {} }, ticketmaster, attractions: DOWN });
    expect(await ask('id')).toMatchObject({
      data: { _entities: [{ events: null }] },
      errors: [{ path: ['_entities', 0, 'events'], extensions: { code: 'UPSTREAM_UNAVAILABLE' } }],
    });
  });

  it('keeps a concert until its day has ended at the venue', async () => {
    travelTo('2027-03-14T07:30:00Z');
    const { events } = await openEvents({
      bandsintown: list(
        bandsintownRow({ datetime: '2027-03-13T20:00:00' }),
        bandsintownRow({ datetime: '2027-03-13T20:00:00', venue: { city: 'Boston', longitude: '-78' } }),
      ),
    });
    expect(await events('datetime venue { city }')).toEqual([
      { datetime: '2027-03-14T04:00:00.000Z', venue: { city: 'Los Angeles' } },
    ]);
  });

  it('keeps what lies within `near`, before it applies the limit', async () => {
    const { events } = await openEvents({
      bandsintown: list(
        onDay(0),
        onDay(1, { latitude: '' }),
        onDay(2, { city: 'Taveuni', latitude: '-16.8', longitude: '-179.9' }),
      ),
    });
    const within = (radiusKm) =>
      events('venue { city }', ARTIST, `limit: 1, near: { latitude: -16.8, longitude: 179.9, radiusKm: ${radiusKm} }`);
    expect(await within(22)).toEqual([{ venue: { city: 'Taveuni' } }]);
    expect(await within(21)).toEqual([]);
  });

  it('keeps the days from `from` to `to` at the venue, and a festival with any day among them', async () => {
    const festival = bandsintownRow({ festival_end_date: addDays(SOON, 2), venue: { city: 'Oslo', latitude: '' } });
    const { events } = await openEvents({ bandsintown: list(festival, ...[1, 2, 3, 4].map((day) => onDay(day))) });
    const days = async (choice) => (await events('date', ARTIST, choice)).map(({ date }) => date);
    const [first, last] = [addDays(SOON, 2), addDays(SOON, 3)];
    expect(await days(`from: "${first}", to: "${last}"`)).toEqual([SOON, first, last]);
    expect(await days(`from: "${last}", limit: 1`)).toEqual([last]);
    expect(await days(`to: "${SOON}"`)).toEqual([SOON]);
  });

  it('is sold out only while no provider has tickets', async () => {
    const soldOut = (day) => ({ ...onDay(day), sold_out: true });
    const { events } = await openEvents({ bandsintown: list(soldOut(0), soldOut(1), onDay(2)), ticketmaster });
    expect((await events('isSoldOut')).map(({ isSoldOut }) => isSoldOut)).toEqual([false, true, false]);
  });

  it.each([
    ['from: "2027-02-30"', 'from'],
    ['from: "2027-03-02", to: "2027-03-01"', 'to'],
    ['limit: 201', 'limit'],
    ['near: { latitude: 91, longitude: 0 }', 'near.latitude'],
    ['near: { latitude: 0, longitude: -181 }', 'near.longitude'],
    ['near: { latitude: 0, longitude: 0, radiusKm: -1 }', 'near.radiusKm'],
  ])('refuses %s without a call', async (choice, argument) => {
    const { ask, requests } = await openEvents({ bandsintown });
    expect((await ask('id', ARTIST, choice)).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT', argument } },
    ]);
    expect(requests).toEqual([]);
  });
});

describe("an event's id", () => {
  const idsFrom = async (providers) => (await (await openEvents(providers)).events('id')).map(({ id }) => id);

  it('is the same whichever provider lists the concert, however each describes it', async () => {
    const venue = { name: 'Moonlight Tour', city: 'Inglewood' };
    const otherwise = list(bandsintownRow({ datetime: `${SOON}T19:00:00`, venue }));
    const ids = await Promise.all(
      [{ bandsintown: otherwise }, { ticketmaster }, { bandsintown: otherwise, ticketmaster }].map(idsFrom),
    );
    expect(ids).toEqual(Array(3).fill([expect.stringMatching(/^[\w-]+$/)]));
    expect(new Set(ids.flat()).size).toBe(1);
  });

  it('finds the concert on a replica that has never seen it, as a query and as an entity', async () => {
    const [id] = await idsFrom({ ticketmaster });
    const replica = await openEvents({ bandsintown });
    expect(await replica.event(id, 'id date artist { id }')).toEqual({
      data: { event: { id, date: SOON, artist: { id: ARTIST.id } } },
    });
    expect(await replica.entities('... on Event { date }', [{ __typename: 'Event', id }])).toEqual({
      data: { _entities: [{ date: SOON }] },
    });
  });

  it('tells two shows on one day apart, even once one of them is gone', async () => {
    const matinee = bandsintownRow({ datetime: `${SOON}T14:00:00` });
    const [early, late] = await idsFrom({ bandsintown: list(bandsintownRow(), matinee) });
    const both = await openEvents({ bandsintown: list(matinee, bandsintownRow()) });
    expect((await both.event(early, 'id time')).data.event).toEqual({ id: early, time: '14:00' });
    expect((await both.event(late, 'id time')).data.event).toEqual({ id: late, time: '20:00' });

    const one = await openEvents({ bandsintown });
    expect((await one.event(early, 'time')).data.event).toBeNull();
    expect((await one.event(late, 'time')).data.event).toEqual({ time: '20:00' });
  });

  it('keeps to its show when a provider that was down adds an earlier one that day', async () => {
    const [evening] = await idsFrom({ ticketmaster });
    const matinee = bandsintownRow({ datetime: `${SOON}T14:00:00` });
    const { event } = await openEvents({ ticketmaster, bandsintown: list(matinee, bandsintownRow()) });
    expect((await event(evening, 'time')).data.event).toEqual({ time: '20:00' });
  });

  it('from the first release still finds its concert, even one that was given to an add-on', async () => {
    travelTo('2027-03-01');
    const at = (localTime, name) => ticketmasterRow({ name, start: { localDate: '2027-03-13', localTime } });
    const rows = [at('17:00:00', 'Night Owls Dinner Reservation'), at('19:30:00', 'Night Owls')];
    const { event } = await openEvents({ ticketmaster: page('events', ...rows) });
    for (const id of RELEASED_IDS) expect((await event(id, 'time')).data.event).toEqual({ time: '19:30' });
  });

  it('is null, and costs no call, when it is made up or edited', async () => {
    const [real] = await idsFrom({ bandsintown });
    const otherArtist = encodeEventId({ ...decodeEventId(real), artist: { ...ARTIST, id: '43' } });
    const { event, requests } = await openEvents({ bandsintown });
    const madeUp = ['', '1', 'null', `${real}=`, real.slice(1), otherArtist.slice(0, -11) + real.slice(-11)];
    for (const id of [...madeUp, 'x'.repeat(5000)]) expect(await event(id)).toEqual({ data: { event: null } });
    expect(requests).toEqual([]);
  });

  it("changes nobody else's answers, even with a right checksum", async () => {
    const { event, events } = await openEvents({
      bandsintown: ({ rawUrl }) => (rawUrl.includes('/Kite%20Owls/') ? bandsintown : list()),
    });
    for (const name of ['Somebody Else', 'Kıte Owls', '\u212Aite Owls', 'Kite  Owls']) {
      const id = encodeEventId({ artist: { ...ARTIST, name }, date: SOON, mark: null });
      expect(await event(id)).toEqual({ data: { event: null } });
    }
    expect(await events('date', { ...ARTIST, name: 'Kite Owls' })).toEqual([{ date: SOON }]);
  });

  it('is an error, and not "no such concert", while the provider that may list it is down', async () => {
    const [id] = await idsFrom({ bandsintown });
    const { event } = await openEvents({ bandsintown: list(), ticketmaster, attractions: DOWN });
    expect((await event(id)).errors).toMatchObject([
      { path: ['event'], extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'ticketmaster' } },
    ]);
  });
});
