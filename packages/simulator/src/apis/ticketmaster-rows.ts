import { addDays } from '@backline/service';
import { instantOf } from '../data/clock.ts';
import { coordinatesOf } from '../data/concerts.ts';
import type { Artist, Concert, Venue } from '../data/model.ts';
import { Random } from '../data/random.ts';
import { slug } from '../data/text.ts';
import { artistUrl } from './itunes-rows.ts';

export type Row = Record<string, unknown>;

export interface Attraction {
  id: string;
  name: string;
  /** Absent for a tribute act, and for acts that have no iTunes link. */
  linkedArtist?: Artist | undefined;
  isTribute?: boolean;
}

/** One row of an events search. A concert can have several. */
export interface Listing {
  id: string;
  name: string;
  concert: Concert;
  venue: Venue;
  attractions: Attraction[];
  isResale?: boolean;
}

const COUNTRY_NAMES: Record<string, string> = { US: 'United States Of America', GB: 'Great Britain' };

const selfLink = (path: string): Row => ({ self: { href: `/discovery/v2/${path}?locale=en-us` } });

function classifications(isTribute = false): Row[] {
  const subType = { id: 'KZsubtype', name: isTribute ? 'Tribute Band' : 'Undefined' };
  return [{ primary: true, segment: { id: 'KZsegment', name: 'Music' }, subType, family: false }];
}

/** Both forms of link occur. */
function itunesLink(artist: Artist): string {
  return artist.id % 2 === 0 ? artistUrl(artist) : `https://itunes.apple.com/us/artist/id${artist.id}`;
}

export function attractionRow({ id, name, linkedArtist, isTribute }: Attraction): Row {
  return {
    name,
    type: 'attraction',
    id,
    test: false,
    url: `https://www.ticketmaster.com/artist/${id}`,
    locale: 'en-us',
    externalLinks: linkedArtist && { itunes: [{ url: itunesLink(linkedArtist) }] },
    images: [],
    classifications: classifications(isTribute),
    _links: selfLink(`attractions/${id}`),
  };
}

function venueRow({ venue, isResale }: Listing): Row {
  const { town } = venue;
  const id = `${isResale ? 'ZFr' : 'Kov'}${new Random(`${venue.name} ${town.name}`).integer(1e8, 9e8)}`;
  return {
    name: isResale ? `${venue.name} ` : venue.name,
    type: 'venue',
    id,
    test: false,
    locale: 'en-us',
    timezone: town.timeZone,
    city: { name: town.name },
    state: town.regionCode ? { name: town.region, stateCode: town.regionCode } : undefined,
    country: { name: COUNTRY_NAMES[town.countryCode] ?? town.country, countryCode: town.countryCode },
    location: coordinatesOf(isResale ? { ...venue, name: id } : venue),
    _links: selfLink(`venues/${id}`),
  };
}

export function startsAt({ concert, venue }: Listing): string {
  return instantOf(concert.date, concert.time, venue.town.timeZone);
}

function startOf(listing: Listing): Row {
  const { date, time, oddity } = listing.concert;
  const flags = { dateTBD: false, dateTBA: false, timeTBA: false, noSpecificTime: false };
  if (oddity === 'no-date') return { ...flags, dateTBA: true };
  if (oddity === 'no-time') return { localDate: date, ...flags, noSpecificTime: true };
  return { localDate: date, localTime: time, dateTime: startsAt(listing), ...flags };
}

export function eventRow(listing: Listing): Row {
  const { id, name, concert, venue, isResale } = listing;
  return {
    name,
    type: 'event',
    id,
    test: false,
    url: `https://${isResale ? 'resale.example.com' : 'www.ticketmaster.com'}/${slug(name)}/event/${id}`,
    locale: 'en-us',
    images: [],
    sales: { public: { startDateTime: `${addDays(concert.date, -540)}T10:00:00Z`, startTBD: false, startTBA: false } },
    dates: {
      start: startOf(listing),
      timezone: concert.id % 4 === 0 ? undefined : venue.town.timeZone,
      status: { code: concert.status },
      spanMultipleDays: false,
    },
    classifications: classifications(),
    _links: selfLink(`events/${id}`),
    _embedded: { venues: [venueRow(listing)], attractions: listing.attractions.map(attractionRow) },
  };
}
