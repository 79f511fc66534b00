import { addDays } from '@backline/service';
import { describe, expect, it } from 'vitest';
import { APP_ID, ARTIST, bandsintownRow, list, openEvents, SOON } from './support.ts';

async function firstEvent(row, fields) {
  const { events } = await openEvents({ bandsintown: list(bandsintownRow(row)) });
  return (await events(fields))[0];
}

describe('asking Bandsintown', () => {
  it.each([
    ['AC/DC', 'AC%252FDC'],
    ['? and the Mysterians', '%253F%20and%20the%20Mysterians'],
    ['*NSYNC', '%252ANSYNC'],
    ['"Weird Al" Yankovic', '%27CWeird%20Al%27C%20Yankovic'],
    ['Florence + the Machine', 'Florence%20%2B%20the%20Machine'],
    ['  Sigur   Ro\u0301s ', 'Sigur%20R%C3%B3s'],
    ['宇多田ヒカル', encodeURIComponent('宇多田ヒカル')],
  ])('spells %s as it wants', async (name, segment) => {
    const { events, requests } = await openEvents({ bandsintown: list() });
    await events('id', { id: '1', name });
    expect(requests.map(({ rawUrl }) => rawUrl)).toEqual([`/artists/${segment}/events?app_id=${APP_ID}`]);
  });

  it.each(['id_510', '..'])('does not send %s, which it would not read as a name', async (name) => {
    const { events, requests } = await openEvents({ bandsintown: list(bandsintownRow()) });
    expect(await events('id', { id: '1', name })).toEqual([]);
    expect(requests).toEqual([]);
  });

  it('takes one call, whatever the limit, the letter case or the number of clients', async () => {
    const { events, requests } = await openEvents({ bandsintown: list(bandsintownRow()) });
    await Promise.all(Array.from({ length: 20 }, () => events('id')));
    expect(await events('date', { ...ARTIST, name: 'NIGHT owls' }, 'limit: 1')).toEqual([{ date: SOON }]);
    expect(requests).toHaveLength(1);
  });
});

describe("Bandsintown's responses", () => {
  const notFound = '{"errorMessage":"[NotFound] The artist was not found"}';

  it.each([
    [200, '[]'],
    [404, notFound],
    [200, notFound],
    [200, '\n{warn=Not found}\n'],
    [200, '{error=Not Found}\n'],
    [200, '""'],
    [401, '{message=invalid parameter}'],
  ])('reads %i %j as no events', async (status, body) => {
    const { events } = await openEvents({ bandsintown: { status, body } });
    expect(await events('id')).toEqual([]);
  });

  it.each([
    [200, '<html>Not found</html>'],
    [200, ''],
    [200, '{"events":[]}'],
    [404, '<html>Not Found</html>'],
    [401, '{"message":"Unauthorized"}'],
    [500, notFound],
  ])('reads %i %j as a failure, which is not cached', async (status, body) => {
    let response = { status, body };
    const { ask, events } = await openEvents({ bandsintown: () => response });
    expect((await ask('id')).errors).toMatchObject([
      { extensions: { code: 'UPSTREAM_UNAVAILABLE', upstream: 'bandsintown' } },
    ]);
    response = list(bandsintownRow());
    expect(await events('id')).toHaveLength(1);
  });

  it.each([
    [403, '{"Message":"User is not authorized to access this resource"}'],
    [400, '{"message":"Missing required request parameters: [app_id]"}'],
  ])('reads %i %j as a refused key', async (status, body) => {
    const { ask } = await openEvents({ bandsintown: { status, body } });
    expect((await ask('id')).errors).toMatchObject([
      { message: expect.stringContaining('BANDSINTOWN_APP_ID'), extensions: { code: 'UPSTREAM_NOT_CONFIGURED' } },
    ]);
  });

  it('drops and logs a bad row, and returns the rest', async () => {
    const { events, runtime } = await openEvents({
      bandsintown: list(null, bandsintownRow({ datetime: '2099-02-30T20:00:00' }), bandsintownRow()),
    });
    expect(await events('date')).toEqual([{ date: SOON }]);
    expect(runtime.logs.filter(({ event }) => event === 'row-dropped')).toHaveLength(2);
  });
});

describe("Bandsintown's events", () => {
  it('keeps the app id out of links, however it is echoed, and out of the log', async () => {
    const urls = [
      `https://shop.example/a?x=1&app_id=${APP_ID}&y=2`,
      `https://shop.example/b?next=${encodeURIComponent(`https://shop.example/?app_id=${APP_ID}`)}`,
      `https://shop.example/${APP_ID}/c`,
      'javascript:alert(1)',
    ];
    const { events, runtime } = await openEvents({
      bandsintown: list(bandsintownRow({ offers: urls.map((url) => ({ url })) })),
    });
    const [{ url, offers }] = await events('url offers { url }');
    expect(url).toBe('https://bandsintown.example/e/1?came_from=267');
    expect(offers.map(({ url }) => url)).toEqual([
      'https://shop.example/a?x=1&y=2',
      'https://shop.example/b',
      null,
      null,
    ]);
    expect(JSON.stringify(runtime.logs)).toContain('/artists/');
    expect(JSON.stringify(runtime.logs)).not.toContain(APP_ID);
  });

  it.each([
    ['', ''],
    [undefined, undefined],
    ['0', '0.0'],
    ['34.05', ''],
    ['134.05', '10'],
  ])('has no coordinates for %j, %j, and so no instant in a state of several zones', async (latitude, longitude) => {
    const fields = 'time datetime timezone venue { latitude longitude city }';
    expect(await firstEvent({ venue: { latitude, longitude, city: 'Austin', region: 'TX' } }, fields)).toEqual({
      time: '20:00',
      datetime: null,
      timezone: null,
      venue: { latitude: null, longitude: null, city: 'Austin' },
    });
  });

  it('takes the zone from the country where it has only one', async () => {
    const venue = { latitude: '', longitude: '', city: 'Osaka', region: '', country: 'Japan' };
    expect(await firstEvent({ venue }, 'datetime timezone venue { region countryCode }')).toEqual({
      datetime: `${SOON}T11:00:00.000Z`,
      timezone: 'Asia/Tokyo',
      venue: { region: null, countryCode: 'JP' },
    });
  });

  it('reads a live stream', async () => {
    const venue = { type: 'Virtual', location: 'Live Stream', timezone: 'Asia/Tokyo', city: '', country: '' };
    const offers = [{ type: 'Watch Live', status: 'available', url: 'https://stream.example/' }];
    expect(await firstEvent({ venue, offers }, 'isOnline datetime tickets { url } venue { latitude city }')).toEqual({
      isOnline: true,
      datetime: `${SOON}T11:00:00.000Z`,
      tickets: { url: 'https://stream.example/' },
      venue: { latitude: null, city: null },
    });
  });

  it('gives the first available offer as the tickets, and none as available when sold out', async () => {
    const offers = [
      { status: 'sold out', url: 'https://shop.example/1' },
      { status: 'available', url: 'https://shop.example/2' },
    ];
    expect(await firstEvent({ offers }, 'tickets { status url }')).toEqual({
      tickets: { status: 'available', url: 'https://shop.example/2' },
    });
    expect(await firstEvent({ offers, sold_out: true }, 'tickets { status url }')).toEqual({
      tickets: { status: 'unavailable', url: 'https://shop.example/1' },
    });
  });

  it('does not take a show that runs past midnight for one of two days', async () => {
    const row = { ends_at: `${addDays(SOON, 1)}T01:00:00`, datetime_display_rule: 'datetime' };
    expect(await firstEvent(row, 'endDate')).toEqual({ endDate: null });
  });
});
