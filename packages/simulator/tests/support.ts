import { addDays, utcDate } from '@backline/service';
import { afterAll } from 'vitest';
import { KEYS, startSimulator } from '../src/index.ts';

export const inDays = (days) => addDays(utcDate(), days);

/** A simulator for one test file, with a way to call each of its hosts. */
export async function openSimulator(options = {}) {
  const simulator = await startSimulator(options);
  afterAll(() => simulator.close());
  const caller =
    (setting, fixed = {}) =>
    async (path, query = {}) => {
      const search = new URLSearchParams({ ...fixed, ...query });
      const response = await fetch(`${simulator.environment[setting]}${path}?${search}`);
      const text = await response.text();
      return {
        status: response.status,
        headers: response.headers,
        text,
        get body() {
          return JSON.parse(text);
        },
      };
    };
  return {
    simulator,
    data: simulator.data,
    itunes: caller('ITUNES_URL'),
    lrclib: caller('LRCLIB_URL'),
    lyricsOvh: caller('LYRICS_OVH_URL'),
    songsterr: caller('SONGSTERR_URL'),
    bandsintown: caller('BANDSINTOWN_URL', { app_id: KEYS.BANDSINTOWN_APP_ID }),
    ticketmaster: caller('TICKETMASTER_URL', { apikey: KEYS.TICKETMASTER_API_KEY }),
    forecast: caller('OPEN_METEO_URL'),
    archive: caller('OPEN_METEO_ARCHIVE_URL'),
    geocoding: caller('OPEN_METEO_GEOCODING_URL'),
  };
}
