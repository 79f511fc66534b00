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
