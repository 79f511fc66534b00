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

    const always = { locale: 'en-us,en,*', apikey: API_KEY };
    expect(requests.map(({ url }) => [url.pathname, Object.fromEntries(url.searchParams)])).toEqual([
      ['/discovery/v2/attractions.json', { keyword: 'Night Owls', size: '50', ...always }],
      [
        '/discovery/v2/events.json',
        { attractionId: 'K1', sort: 'date,asc', size: '199', includeTBA: 'no', includeTBD: 'no', ...always },
      ],
    ]);
  });

  const right = { id: 'right' };
  const namesake = { id: 'namesake', itunesId: '7' };
  const tribute = { id: 'tribute', subType: 'Tribute Band' };
  const lookalike = { id: 'lookalike', name: 'Night Owls Experience' };
  const team = { id: 'team', segment: 'Sports' };

  it.each([
    ['that links to our artist', [namesake, { id: 'unlinked' }, { ...right, itunesId: '42' }]],
    ['that links to our artist under another name', [{ id: 'unlinked' }, { ...right, name: '夜梟', itunesId: '42' }]],
    ['of that name', [lookalike, tribute, namesake, team, { ...right, name: 'NIGHT ÖWLS' }]],
  ])('picks the performer %s', async (_which, rows) => {
    const attractions = page('attractions', ...rows.map(attractionRow));
    const { events, requests } = await openEvents({ attractions, ticketmaster: page('events') });
    await events('id');
    expect(requests[1].url.searchParams.get('attractionId')).toBe('right');
  });

  it.each([
    ['only others', [lookalike, tribute, namesake, team]],
    ['nobody', []],
  ])('has no events, and asks no further, when it finds %s', async (_whom, rows) => {
    const attractions = page('attractions', ...rows.map(attractionRow));
    const { events, requests } = await openEvents({ attractions, ticketmaster: page('events', ticketmasterRow()) });
    expect(await events('id')).toEqual([]);
    expect(requests).toHaveLength(1);
  });
});

describe("Ticketmaster's refusals", () => {
  it('tries again after a spike arrest', async () => {
    const replies = [fault(429, undefined, 'Spike arrest violation. Allowed rate : 5ps'), page('attractions')];
    const { events, requests } = await openEvents({ attractions: () => replies.shift(), ticketmaster: page('events') });
    expect(await events('id')).toEqual([]);
    expect(requests).toHaveLength(2);
  });

  it("stops until the day's quota resets, and repeats the key in its fault nowhere", async () => {
    const attractions = fault(429, 'policies.ratelimit.QuotaViolation', `Quota exceeded. Identifier : ${API_KEY}`, {
      'rate-limit-reset': String(Date.now() + 3_600_000),
    });
    const { ask, requests, runtime } = await openEvents({ attractions, ticketmaster: page('events') });
    const replies = [await ask('id'), await ask('id', { id: '2', name: 'Another' })];
    for (const { errors } of replies) {
      expect(errors[0].extensions).toMatchObject({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });
      expect(errors[0].extensions.retryAfterSeconds).toBeGreaterThan(3500);
      expect(errors[0].extensions.retryAfterSeconds).toBeLessThanOrEqual(3600);
    }
    expect(requests).toHaveLength(1);
    expect(JSON.stringify(runtime.logs)).toContain('QuotaViolation');
    expect(JSON.stringify([replies, runtime.logs])).not.toMatch(new RegExp(`${API_KEY}|Identifier`));
  });

  it.each([
    ['a bad parameter', { status: 400, body: { errors: [{ code: 'DIS1036', status: '400' }] } }],
    ['a body with neither rows nor a page', { body: {} }],
    ['rows of another kind', { body: { _embedded: { venues: [] }, page: {} } }],
  ])('fails on %s, without trying again', async (_what, attractions) => {
    const { ask, requests } = await openEvents({ attractions, ticketmaster: page('events') });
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
