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
  category?: Category;
  /** How many days after its first it ends. */
  spanDays?: number;
}

const COUNTRY_NAMES: Record<string, string> = { US: 'United States Of America', GB: 'Great Britain' };

const MUSIC = { id: 'KZFzniwnSyZfZ7v7nJ', name: 'Music' };
const MISCELLANEOUS = { id: 'KZFzniwnSyZfZ7v7n1', name: 'Miscellaneous' };
const CATEGORIES = {
  music: { segment: MUSIC, subType: 'Undefined' },
  tribute: { segment: MUSIC, subType: 'Tribute Band' },
  festival: { segment: MUSIC, type: { id: 'KZstyle', name: 'Event Style' }, subType: 'Festival' },
  upsell: { segment: MISCELLANEOUS, type: { id: 'KZAyXgnZfZ7v7nJ', name: 'Upsell' }, subType: 'Club Access' },
  film: { segment: { id: 'KZFzniwnSyZfZ7v7nn', name: 'Film' }, subType: 'Undefined' },
};
const MISPLACEMENT_DEGREES = 1.96;

type Category = keyof typeof CATEGORIES;

const selfLink = (path: string): Row => ({ self: { href: `/discovery/v2/${path}?locale=en-us` } });

function classifications(category: Category = 'music'): Row[] {
  const { subType, ...rest } = CATEGORIES[category];
  return [{ primary: true, ...rest, subType: { id: 'KZsubtype', name: subType }, family: false }];
}

export function segmentOf({ category = 'music' }: Listing): { id: string; name: string } {
  return CATEGORIES[category].segment;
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
    classifications: classifications(isTribute ? 'tribute' : 'music'),
    _links: selfLink(`attractions/${id}`),
  };
}

export function locationOf({ concert, venue, isResale }: Listing): ReturnType<typeof coordinatesOf> {
  const found = coordinatesOf(isResale ? { ...venue, name: `${venue.name} resale` } : venue);
  if (!found || concert.oddity !== 'misplaced') return found;
  return { ...found, longitude: (Number(found.longitude) + MISPLACEMENT_DEGREES).toFixed(5) };
}

function venueRow(listing: Listing): Row {
  const { venue, isResale } = listing;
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
    location: locationOf(listing),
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
  const { id, name, concert, venue, isResale, spanDays, attractions } = listing;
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
      end: spanDays && { localDate: addDays(concert.date, spanDays), approximate: false, noSpecificTime: true },
      spanMultipleDays: spanDays !== undefined,
    },
    classifications: classifications(listing.category),
    _links: selfLink(`events/${id}`),
    _embedded: {
      venues: [venueRow(listing)],
      attractions: attractions.length > 0 ? attractions.map(attractionRow) : undefined,
    },
  };
}
