import { addDays, utcDate } from '@backline/service';
import { openSubgraph, stubServer } from '@backline/service/testing';
import { onTestFinished, vi } from 'vitest';
import { service } from '../src/service.ts';

export const APP_ID = 'secret-app-id';
export const API_KEY = 'secret-api-key';
export const ARTIST = { id: '42', name: 'Night Owls' };
export const SOON = addDays(utcDate(), 30);

const responseTo = (answer, request) => (typeof answer === 'function' ? answer(request) : answer);

/**
 * The service in front of stand-ins. A provider has a key if it is given an answer: a response, or a function to one.
 * `mentions` answers Ticketmaster's search of events by name. Unless `attractions` is given, it shows our performer.
 */
export async function openEvents({ bandsintown, ticketmaster, attractions, mentions }, environment = {}) {
  const ours = ticketmasterRow({ attractions: [{ itunesId: ARTIST.id }] });
  const upstream = await stubServer((request) => {
    const { pathname, searchParams } = request.url;
    if (pathname.endsWith('/attractions.json')) return responseTo(attractions ?? page('attractions'), request);
    if (searchParams.has('keyword'))
      return responseTo(mentions ?? page('events', ...(attractions ? [] : [ours])), request);
    return responseTo(pathname.endsWith('/events.json') ? ticketmaster : bandsintown, request);
  });
  onTestFinished(() => upstream.close());
  const subgraph = await openWith({
    BANDSINTOWN_URL: upstream.origin,
    TICKETMASTER_URL: upstream.origin,
    BANDSINTOWN_APP_ID: bandsintown && APP_ID,
    TICKETMASTER_API_KEY: ticketmaster && API_KEY,
    ...environment,
  });
  return { ...subgraph, requests: upstream.requests };
}

export async function openWith(environment) {
  const subgraph = await openSubgraph(service, { LOG_LEVEL: 'debug', ...environment });
  onTestFinished(() => subgraph.close());
  const ask = (fields, artist = ARTIST, choice = 'limit: 200') =>
    subgraph.entities(`... on Artist { events(${choice}) { ${fields} } }`, [{ __typename: 'Artist', ...artist }]);
  return {
    ...subgraph,
    /** The whole response for an artist's events. */
    ask,
    /** The events alone, from a response that must have no error. */
    async events(...question) {
      const { data, errors } = await ask(...question);
      if (errors) throw new Error(JSON.stringify(errors));
      return data._entities[0].events;
    },
    event: (id, fields = 'id') => subgraph.query(`query ($id: ID!) { event(id: $id) { ${fields} } }`, { id }),
  };
}

/** Sets the calendar for one test, and leaves timers running. */
export function travelTo(instant) {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(instant), shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

// The rows below are invented, in the shapes that the providers document.

export const list = (...rows) => ({ body: rows });

export const page = (collection, ...rows) => ({
  body: { ...(rows.length > 0 && { _embedded: { [collection]: rows } }), page: { totalElements: rows.length } },
});

export const bandsintownRow = ({ venue, ...rest } = {}) => ({
  id: '1',
  title: '',
  url: `https://bandsintown.example/e/1?app_id=${APP_ID}&came_from=267`,
  datetime: `${SOON}T20:00:00`,
  lineup: ['Night Owls'],
  offers: [{ type: 'Tickets', status: 'available', url: `https://bandsintown.example/t/1?app_id=${APP_ID}` }],
  venue: {
    name: 'Harbour Hall',
    latitude: '34.05',
    longitude: '-118.24',
    city: 'Los Angeles',
    region: 'CA',
    country: 'United States',
    ...venue,
  },
  ...rest,
});

export const attractionRow = ({ itunesId, slug, segment = 'Music', subType = 'Undefined', ...rest } = {}) => ({
  id: 'K1',
  name: 'Night Owls',
  classifications: [{ segment: { name: segment }, subType: { name: subType } }],
  ...(itunesId && {
    externalLinks: { itunes: [{ url: `https://itunes.apple.com/us/artist/${slug ? `${slug}/` : 'id'}${itunesId}` }] },
  }),
  ...rest,
});

export const ticketmasterRow = ({ start, status = 'onsale', dates, venue, attractions = [{}], ...rest } = {}) => ({
  id: 'Z1',
  name: 'Night Owls',
  url: 'https://ticketmaster.example/event/Z1',
  dates: { start: { localDate: SOON, localTime: '20:00:00', ...start }, status: { code: status }, ...dates },
  _embedded: {
    attractions: attractions.map(attractionRow),
    venues: [
      {
        name: 'Harbour Hall',
        timezone: 'America/Los_Angeles',
        city: { name: 'Los Angeles' },
        state: { name: 'California', stateCode: 'CA' },
        country: { name: 'United States Of America', countryCode: 'US' },
        location: { latitude: '34.043', longitude: '-118.267' },
        ...venue,
      },
    ],
  },
  ...rest,
});
