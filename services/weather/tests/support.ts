import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished, vi } from 'vitest';
import { service } from '../src/service.ts';

export const TODAY = '2027-06-15';

/** Sets the date while timers and sockets stay real. */
export function setClock(instant) {
  vi.setSystemTime(instant);
  onTestFinished(() => vi.useRealTimers());
}

export const event = (date = TODAY, venue = {}, rest = {}) => ({
  __typename: 'Event',
  id: '1',
  date,
  isOnline: false,
  venue: venue && { latitude: '10', longitude: '20', ...venue },
  ...rest,
});

export const inTown = (city, rest) => ({ latitude: null, longitude: null, city, ...rest });

/** Answers as Open-Meteo does. A place's high is its latitude, so a test can tell whose figures it got. */
export function days(figures = {}, timezone = 'UTC') {
  return ({ url }) => {
    const [latitudes, dates] = ['latitude', 'start_date'].map((name) => url.searchParams.get(name).split(','));
    const rows = latitudes.map((latitude, index) => {
      const day = {
        time: dates[index],
        weather_code: 61,
        temperature_2m_max: Number(latitude),
        temperature_2m_min: 0,
        precipitation_probability_max: 40,
        ...figures,
      };
      return { timezone, daily: Object.fromEntries(Object.entries(day).map(([name, value]) => [name, [value]])) };
    });
    return { body: rows.length === 1 ? rows[0] : rows };
  };
}

export const towns = (...results) => ({ body: { results } });
export const townRow = (name, rest) => ({ name, latitude: 30, longitude: 40, feature_code: 'PPL', ...rest });

/** The service at noon UTC on `TODAY`, in front of stubs. `answers` gives a host a response or a function. */
export async function openWeather(answers = {}, environment = {}) {
  setClock(`${TODAY}T12:00:00Z`);
  const responses = { forecast: days(), archive: days(), search: { body: { generationtime_ms: 0.1 } }, ...answers };
  const hostOf = ({ url }) => url.pathname.split('/').at(-1);
  const server = await stubServer((request) => {
    const response = responses[hostOf(request)];
    return typeof response === 'function' ? response(request) : response;
  });
  const weather = await openSubgraph(service, {
    OPEN_METEO_URL: server.origin,
    OPEN_METEO_ARCHIVE_URL: `${server.origin}/archive`,
    OPEN_METEO_GEOCODING_URL: `${server.origin}/geocoding`,
    ...environment,
  });
  onTestFinished(() => Promise.all([weather.close(), server.close()]));

  const ask = (fields, events = [event()]) => weather.entities(`... on Event { weather { ${fields} } }`, events);
  return {
    ...weather,
    responses,
    ask,
    hosts: () => server.requests.map(hostOf),
    queries: (host) =>
      server.requests
        .filter((request) => hostOf(request) === host)
        .map(({ url }) => Object.fromEntries(url.searchParams)),
    /** Each event's weather. Any error fails the test. */
    async answers(fields, events) {
      const { data, errors } = await ask(fields, events);
      if (errors) throw new Error(JSON.stringify(errors));
      return data._entities.map((entity) => entity.weather);
    },
  };
}
