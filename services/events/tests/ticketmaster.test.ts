import { addDays } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { API_KEY, ARTIST, attractionRow, openEvents, page, SOON, ticketmasterRow } from './support.ts';

const fault = (status, errorcode, faultstring, headers) => ({
  status,
  headers,
  body: { fault: { faultstring, detail: { errorcode } } },
});

describe('asking Ticketmaster', () => {
  it('takes two calls, a quarter of a second apart, whatever the limit or the letter case', async () => {
    const { events, requests } = await openEvents({ ticketmaster: page('events', ticketmasterRow()) });
    const askedAt = Date.now();
    await Promise.all([events('id'), events('id')]);
    expect(Date.now() - askedAt).toBeGreaterThanOrEqual(250);
    expect(await events('date', { ...ARTIST, name: 'night OWLS' }, 'limit: 1')).toEqual([{ date: SOON }]);

    const always = { sort: 'date,asc', size: '199', includeTBA: 'no', includeTBD: 'no', locale: 'en-us,en,*' };
    expect(requests.map(({ url }) => [url.pathname, Object.fromEntries(url.searchParams)])).toEqual([
      ['/discovery/v2/events.json', { keyword: 'Night Owls', ...always, apikey: API_KEY }],
      ['/discovery/v2/events.json', { attractionId: 'K1', ...always, apikey: API_KEY }],
    ]);
  });

  it('gives the shows that the search by name found, with a warning, if the last call fails', async () => {
    const { ask } = await openEvents({ ticketmaster: { status: 403 } });
    expect(await ask('date')).toEqual({
      data: { _entities: [{ events: [{ date: SOON }] }] },
      extensions: { warnings: [{ code: 'UPSTREAM_UNAVAILABLE', upstream: 'ticketmaster' }] },
    });
  });

  it('searches for performers when no event shows a link, and asks no further about one who has no events', async () => {
    const attractions = page('attractions', attractionRow({ upcomingEvents: { _total: 0 } }));
    const { events, requests } = await openEvents({ attractions, ticketmaster: page('events', ticketmasterRow()) });
    expect(await events('id')).toEqual([]);
    expect(requests.map(({ url }) => url.pathname.split('/').at(-1))).toEqual(['events.json', 'attractions.json']);
  });

  it('finds an act that Ticketmaster spells without its article, though its search wants every word', async () => {
    const attractions = ({ url }) =>
      page('attractions', ...(url.searchParams.get('keyword') === 'Night Owls' ? [attractionRow()] : []));
    const { events } = await openEvents({ attractions, ticketmaster: page('events', ticketmasterRow()) });
    expect(await events('date', { ...ARTIST, name: 'The Night Owls' })).toEqual([{ date: SOON }]);
  });

  const unlinked = (day, row) => ticketmasterRow({ attractions: [], start: { localDate: addDays(SOON, day) }, ...row });

  it.each([
    ['has no performer', []],
    ['has other shows', [ticketmasterRow({ attractions: [{ itunesId: ARTIST.id }] })]],
  ])('finds a show with just the name as its title, and no tribute, when the artist %s', async (_case, linked) => {
    const mentions = page(
      'events',
      ...linked,
      unlinked(1, { name: 'NIGHT OWLS' }),
      unlinked(2, { name: 'Night Owls Tribute' }),
      unlinked(3, { name: 'The Night Owls Experience' }),
      unlinked(4, { classifications: [{ segment: { name: 'Music' }, subType: { name: 'Tribute Band' } }] }),
      unlinked(5, { classifications: [{ segment: { name: 'Arts & Theatre' } }] }),
      unlinked(6, { info: 'A tribute to the great band.' }),
      unlinked(7, { attractions: [{ id: 'K2', name: 'Nite Fowls' }] }),
    );
    const { events, requests } = await openEvents({ mentions, ticketmaster: page('events', ...linked) });
    expect(await events('date')).toEqual([...linked.map(() => ({ date: SOON })), { date: addDays(SOON, 1) }]);
    expect(requests).toHaveLength(2);
  });

  it('does not take an unlinked show for an add-on because of a word in the artist’s name', async () => {
    const name = 'Parking Lot Saints';
    const { events } = await openEvents({
      mentions: page('events', unlinked(0, { name })),
      ticketmaster: page('events'),
    });
    expect(await events('lineup', { id: '1', name })).toEqual([{ lineup: [name] }]);
  });

  it('takes an unlinked row at the car park for an add-on to the show beside it', async () => {
    const show = ticketmasterRow({ attractions: [{ itunesId: ARTIST.id }], start: { localTime: '20:00:00' } });
    const parking = ticketmasterRow({
      id: 'P',
      attractions: [],
      venue: { name: 'Harbour Hall Parking' },
      start: { localTime: '17:00:00' },
    });
    const { events } = await openEvents({
      mentions: page('events', parking, show),
      ticketmaster: page('events', show),
    });
    expect(await events('time')).toEqual([{ time: '20:00' }]);
  });

  it('takes no unlinked show when a namesake could be meant', async () => {
    const attractions = page('attractions', attractionRow({ itunesId: '7' }));
    const { events } = await openEvents({
      attractions,
      mentions: page('events', unlinked(0)),
      ticketmaster: page('events'),
    });
    expect(await events('date')).toEqual([]);
  });

  it('leaves out a tribute show that is filed under the artist, but not their tribute to someone else', async () => {
    const on = (day, row) => ticketmasterRow({ start: { localDate: addDays(SOON, day) }, ...row });
    const ticketmaster = page(
      'events',
      on(0, { name: 'Night Owls: A Tribute to Early Birds' }),
      on(1, { name: 'Hoot - A Tribute to the Night Owls' }),
      on(2, { name: 'Night Owls Tribute Night' }),
      on(3, { name: 'Homenaje a Night Owls' }),
      on(4, { name: 'Nite Fowls', attractions: [{ id: 'K2', name: 'Nite Fowls', subType: 'Tribute Band' }, {}] }),
    );
    expect(await (await openEvents({ ticketmaster })).events('date')).toEqual([{ date: SOON }]);
  });
});

describe("Ticketmaster's refusals", () => {
  it('tries again after a spike arrest', async () => {
    const responses = [fault(429, undefined, 'Spike arrest violation. Allowed rate : 5ps'), page('events')];
    const { events, requests } = await openEvents({ mentions: () => responses.shift(), ticketmaster: page('events') });
    expect(await events('id')).toEqual([]);
    expect(requests).toHaveLength(3);
  });

  it("stops until the day's quota resets, and repeats the key in its fault nowhere", async () => {
    const mentions = fault(429, 'policies.ratelimit.QuotaViolation', `Quota exceeded. Identifier : ${API_KEY}`, {
      'rate-limit-reset': String(Date.now() + 3_600_000),
    });
    const { ask, requests, runtime } = await openEvents({ mentions, ticketmaster: page('events') });
    const responses = [await ask('id'), await ask('id', { id: '2', name: 'Another' })];
    for (const { errors } of responses) {
      expect(errors[0].extensions).toMatchObject({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });
      expect(errors[0].extensions.retryAfterSeconds).toBeGreaterThan(3500);
      expect(errors[0].extensions.retryAfterSeconds).toBeLessThanOrEqual(3600);
    }
    expect(requests).toHaveLength(1);
    expect(JSON.stringify(runtime.logs)).toContain('QuotaViolation');
    expect(JSON.stringify([responses, runtime.logs])).not.toMatch(new RegExp(`${API_KEY}|Identifier`));
  });

  it.each([
    ['a bad parameter', { status: 400, body: { errors: [{ code: 'DIS1036', status: '400' }] } }],
    ['a body with neither rows nor a page', { body: {} }],
    ['rows of another kind', { body: { _embedded: { venues: [] }, page: {} } }],
  ])('fails on %s, without trying again', async (_what, mentions) => {
    const { ask, requests } = await openEvents({ mentions, ticketmaster: page('events') });
    expect((await ask('id')).errors).toMatchObject([{ extensions: { code: 'UPSTREAM_UNAVAILABLE' } }]);
    expect(requests).toHaveLength(1);
  });
});

describe("Ticketmaster's events", () => {
  /** Each row on a day of its own. */
  async function eventsOf(rows, fields) {
    const dated = rows.map((row, day) => ({ ...row, start: { localDate: addDays(SOON, day), ...row.start } }));
    const { events } = await openEvents({ ticketmaster: page('events', ...dated.map(ticketmasterRow)) });
    return events(fields);
  }

  it('reads every status, in either spelling, and one it has never seen', async () => {
    const codes = ['onsale', 'offsale', 'postponed', 'rescheduled', 'canceled', 'cancelled', 'constructor'];
    const found = await eventsOf(
      codes.map((status) => ({ status })),
      'status tickets { status }',
    );
    expect(found.map(({ status, tickets }) => `${status} ${tickets.status}`)).toEqual([
      'SCHEDULED available',
      'SCHEDULED unavailable',
      'POSTPONED unavailable',
      'RESCHEDULED available',
      'CANCELLED unavailable',
      'CANCELLED unavailable',
      'SCHEDULED unavailable',
    ]);
  });

  it('skips events with no date, and gives no time where none is set', async () => {
    const rows = [
      { start: { noSpecificTime: true, localTime: undefined } },
      { start: { timeTBA: true, localTime: '00:00:00', dateTime: `${SOON}T08:00:00Z` } },
      { start: { dateTBA: true, localDate: undefined } },
      { start: { dateTBD: true } },
    ];
    expect(await eventsOf(rows, 'date time datetime')).toEqual([
      { date: SOON, time: null, datetime: null },
      { date: addDays(SOON, 1), time: null, datetime: null },
    ]);
  });

  it("takes the event's zone, else the venue's", async () => {
    const venue = { timezone: 'Asia/Tokyo' };
    expect(await eventsOf([{ venue }, { venue, dates: { timezone: 'Asia/Dubai' } }], 'timezone datetime')).toEqual([
      { timezone: 'Asia/Tokyo', datetime: `${SOON}T11:00:00.000Z` },
      { timezone: 'Asia/Dubai', datetime: `${addDays(SOON, 1)}T16:00:00.000Z` },
    ]);
  });

  it('reads coordinates as text or numbers, takes 0,0 for unknown, and tidies names', async () => {
    const rows = [
      { venue: { name: ' Harbour  Hall ', location: { latitude: 51.5, longitude: 0 } } },
      { venue: { location: { latitude: '0.000000', longitude: '0.000000' } } },
      { venue: { location: undefined } },
      { _embedded: undefined },
    ];
    expect((await eventsOf(rows, 'venue { name latitude longitude }')).map(({ venue }) => venue)).toEqual([
      { name: 'Harbour Hall', latitude: '51.5', longitude: '0' },
      { name: 'Harbour Hall', latitude: null, longitude: null },
      { name: 'Harbour Hall', latitude: null, longitude: null },
      null,
    ]);
  });
});
