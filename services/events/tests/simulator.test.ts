import { startSimulator } from '@backline/simulator';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { openWith } from './support.ts';

const simulator = await startSimulator();
afterAll(() => simulator.close());
beforeEach(() => simulator.resetCalls());

const ONLY = { bandsintown: { TICKETMASTER_API_KEY: '' }, ticketmaster: { BANDSINTOWN_APP_ID: '' } };
const open = (provider) => openWith({ ...simulator.environment, ...ONLY[provider] });

function artist(name) {
  return { id: String(simulator.data.artistNamed(name).id), name };
}

describe('against the simulator', () => {
  it('gives the same concerts, with the same ids and instants, from either provider or both', async () => {
    const [both, ...alone] = await Promise.all(
      [undefined, 'bandsintown', 'ticketmaster'].map(async (provider) =>
        (await open(provider)).events(
          'id date time datetime lineup venue { name city countryCode }',
          artist('Blink-182'),
        ),
      ),
    );
    expect(both).toHaveLength(12);
    expect(alone).toEqual([both, both]);
    expect([simulator.calls('bandsintown'), simulator.calls('ticketmaster')]).toEqual([2, 4]);
  });

  it('reads every odd listing, drops no row and shows no key', async () => {
    const { events, runtime } = await open();
    const found = await events(
      'url status isOnline time endDate offers { url } tickets { status } venue { city latitude }',
      artist('The Paper Lighthouses'),
    );
    expect(found).toMatchObject([
      { venue: { city: 'Portland', latitude: null } },
      { isOnline: true },
      { status: 'CANCELLED', tickets: { status: 'unavailable' } },
      { venue: { city: 'London', latitude: null } },
      { tickets: null },
      { venue: { city: 'Berlin' } },
      { status: 'CANCELLED' },
      { tickets: { status: 'unavailable' } },
      { status: 'RESCHEDULED', time: null },
      { endDate: expect.any(String) },
      { status: 'SCHEDULED' },
    ]);
    expect(runtime.logs.filter(({ level }) => level === 'warn')).toEqual([]);
    const { BANDSINTOWN_APP_ID, TICKETMASTER_API_KEY } = simulator.environment;
    for (const key of [BANDSINTOWN_APP_ID, TICKETMASTER_API_KEY]) {
      expect(JSON.stringify([found, runtime.logs])).not.toContain(key);
    }
  });

  it('tells concerts from all that Ticketmaster lists beside them', async () => {
    const { events } = await open();
    const found = await events('time providers offers { url } venue { city longitude }', artist('Gravel Choir'));
    expect(found.map(({ venue, time, providers }) => `${venue.city} ${time} ${providers.length}`)).toEqual([
      'Joliet 19:30 2',
      'Buffalo 20:00 2',
      'Chicago 20:00 1',
      'Nashville 20:00 1',
      'Portland 20:00 1',
      'Berlin 20:00 2',
      'Denver 20:00 2',
      'Austin 20:00 1',
    ]);
    expect(found.map(({ offers }) => offers.length)).toEqual(found.map(({ providers }) => providers.length));
    expect(Number(found[1].venue.longitude)).toBeCloseTo(-78.88, 1);
  });

  it.each(['The Sunday Postcards', 'Honey Almanac'])('finds %s, whose name or link is wrong there', async (name) => {
    expect(await (await open('ticketmaster')).events('id', artist(name))).toHaveLength(4);
  });

  it('fills a list of concerts near Chicago in one call, and finds them again by their ids', async () => {
    const { query, event } = await open();
    const fields = 'id title date artist { id }';
    const { data, ...rest } = await query(
      `{ concertsNear(near: { latitude: 41.88, longitude: -87.63 }, limit: 200) { ${fields} } }`,
    );
    expect([rest, simulator.calls()]).toEqual([{}, 1]);
    expect(data.concertsNear.length).toBeGreaterThanOrEqual(30);
    expect(data.concertsNear.map(({ title }) => title).join()).not.toMatch(/dinner|lounge|film/i);
    const titled = (title) => data.concertsNear.find((concert) => concert.title === title);
    expect(titled('AC/DC').artist).toEqual({ id: artist('AC/DC').id });
    const unproven = ['El Train Choir', 'Songwriters in the Round', 'Honey Almanac'].map(titled);
    expect(unproven.map((concert) => concert.artist)).toEqual([null, null, null]);
    for (const concert of [titled('AC/DC'), ...unproven]) {
      expect(await event(concert.id, fields)).toEqual({ data: { event: concert } });
    }
  });

  it.each(['bandsintown', 'ticketmaster'])('finds names as people type them at %s', async (provider) => {
    const { events } = await open(provider);
    const typed = {
      'AC/DC': ' ac/dc ',
      'Florence + the Machine': 'FLORENCE  + the machine',
      '? and the Mysterians': '? and the Mysterians',
      'Sigur Rós': 'sigur ro\u0301s',
      宇多田ヒカル: '宇多田ヒカル',
    };
    await Promise.all(
      Object.entries(typed).map(async ([name, asTyped]) => {
        const [first] = await events('lineup', { ...artist(name), name: asTyped });
        expect(first.lineup).toContain(name);
      }),
    );
  });
});
