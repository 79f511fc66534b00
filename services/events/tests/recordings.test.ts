import { lacksRecordings, recording } from '@backline/service/testing';
import { describe, expect, it } from 'vitest';
import { openEvents, page, travelTo } from './support.ts';

const replay = (name, status = 200) => ({ status, body: recording(`${name}.json`) });

describe.skipIf(lacksRecordings())('against recorded Bandsintown responses', () => {
  it('reads the 2018 shape, on both sides of a change of clocks', async () => {
    travelTo('2018-02-01');
    const { events, runtime } = await openEvents({ bandsintown: replay('bandsintown/events-2018-date-range') });
    const found = await events(
      'title url date time datetime timezone lineup tickets { status url } venue { name latitude region countryCode }',
    );
    expect(found).toHaveLength(25);
    expect(found[0]).toEqual({
      title: null,
      url: 'https://www.bandsintown.com/e/20011430?came_from=267',
      date: '2018-02-13',
      time: '19:30',
      datetime: '2018-02-14T00:30:00.000Z',
      timezone: 'America/New_York',
      lineup: ['The Beach Boys'],
      tickets: { status: 'available', url: 'https://www.bandsintown.com/t/20011430?came_from=267' },
      venue: { name: 'Ruth Eckerd Hall', latitude: '27.976034', region: 'FL', countryCode: 'US' },
    });
    expect(found[1].tickets).toBeNull();
    expect(found[10]).toMatchObject({ time: '19:30', datetime: '2018-03-17T23:30:00.000Z' });
    expect(found[24]).toMatchObject({ timezone: 'Europe/London', venue: { region: null, countryCode: 'GB' } });
    expect(runtime.logs.filter(({ event }) => event === 'row-dropped')).toEqual([]);
  });

  it('reads festivals and offers of any type, and takes the app id out of every link', async () => {
    travelTo('2022-07-01');
    const { events } = await openEvents({ bandsintown: replay('bandsintown/events-2022-festivals') });
    const found = await events('title url endDate datetime offers { url } venue { name countryCode }', {
      id: '320569549',
      name: 'Justin Bieber',
    });
    expect(found.map(({ venue }) => venue.countryCode).join(' ')).toBe('IT DK SE NO FI HU BR CL AR AR BR ZA JP JP');
    expect(found[1].title).toBe('Justin Bieber: Justice World Tour');
    expect(found[5]).toMatchObject({ endDate: '2022-08-15', venue: { name: 'Sziget Festival 2022' } });
    expect(found[13]).toMatchObject({ datetime: '2022-11-17T11:00:00.000Z', offers: { length: 2 } });
    expect(JSON.stringify(found)).not.toMatch(/app_id|REDACTED/);
  });

  it('keeps a festival that is under way, and tells a namesake by its Apple Music link', async () => {
    travelTo('2024-08-17');
    const { events } = await openEvents({ bandsintown: replay('bandsintown/events-2024-odd-venue') });
    expect(await events('date endDate', { id: '439390989', name: 'John' })).toEqual([
      { date: '2024-08-15', endDate: '2024-08-18' },
    ]);
    expect(await events('date', { id: '7', name: 'John' })).toEqual([]);
  });
});

describe.skipIf(lacksRecordings())('against recorded Ticketmaster responses', () => {
  it('makes two concerts of four listings', async () => {
    travelTo('2022-05-01');
    const rows = JSON.parse(recording('ticketmaster/events-2022-duplicates.json'));
    const { events } = await openEvents({
      attractions: page('attractions', ...rows[2]._embedded.attractions),
      ticketmaster: page('events', ...rows),
    });
    const fields = 'title status time datetime timezone lineup offers { url } venue { city region countryCode }';
    expect(await events(fields, { id: '6907568', name: 'Slipknot' })).toEqual([
      {
        title: 'Knotfest Roadshow',
        status: 'SCHEDULED',
        time: '18:30',
        datetime: '2022-05-20T22:30:00.000Z',
        timezone: 'America/New_York',
        lineup: ['Slipknot', 'Cypress Hill', 'Ho99o9'],
        offers: [{ url: rows[2].url }, { url: rows[3].url }],
        venue: { city: 'Brooklyn', region: 'NY', countryCode: 'US' },
      },
      {
        title: 'Slipknot',
        status: 'RESCHEDULED',
        time: '19:30',
        datetime: '2022-07-28T17:30:00.000Z',
        timezone: 'Europe/Prague',
        lineup: ['Slipknot'],
        offers: [{ url: rows[0].url }],
        venue: { city: 'Praha 9', region: null, countryCode: 'CZ' },
      },
    ]);
  });

  it('finds a band whose name is all punctuation, and reads a page with no events', async () => {
    const { events, requests } = await openEvents({
      attractions: replay('ticketmaster/attractions-2016'),
      ticketmaster: replay('ticketmaster/events-empty'),
    });
    expect(await events('id', { id: '1', name: '!!!' })).toEqual([]);
    expect(requests.at(-1).url.searchParams.get('attractionId')).toBe('K8vZ9175BhV');
  });

  it('names the setting when the key is refused', async () => {
    const refusal = replay('ticketmaster/error-401-invalid-key', 401);
    const { ask } = await openEvents({ attractions: refusal, ticketmaster: refusal });
    expect((await ask('id')).errors).toMatchObject([
      { message: expect.stringContaining('TICKETMASTER_API_KEY'), extensions: { code: 'UPSTREAM_NOT_CONFIGURED' } },
    ]);
  });
});
