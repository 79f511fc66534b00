import { field, foldName } from '@backline/upstream';
import { z } from 'zod';
import { timeZoneOf } from '../domain/places.ts';
import { instantOf } from '../domain/time.ts';
import type { Listing, Status, VenueModel } from '../models.ts';
import {
  clockTime,
  day,
  itunesIds,
  latitude,
  listOf,
  longitude,
  optionalName,
  optionalTimeZone,
  venueOf,
} from './fields.ts';

const { optionalText, optionalUrl, orNull, text } = field;

const STATUSES = new Map<string, Status>([
  ['canceled', 'CANCELLED'],
  ['cancelled', 'CANCELLED'],
  ['postponed', 'POSTPONED'],
  ['rescheduled', 'RESCHEDULED'],
]);
const SELLING_STATUSES = ['onsale', 'rescheduled'];
const ADD_ON_WORDS =
  /\b(vip|parking|suites?|upgrades?|packages?|hospitality|add ons?|meet and greet|fast lane|(club|lounge) access)\b/;

const flag = z.boolean().catch(false);
const named = orNull(z.object({ name: optionalName }).transform(({ name }) => name));

/** A performer. */
export interface Attraction {
  id: string;
  name: string;
  itunesIds: string[];
  isTribute: boolean;
  /** Null where Ticketmaster does not say. */
  isMusic: boolean | null;
}

export const ticketmasterAttraction = z
  .object({
    id: text,
    name: text,
    externalLinks: orNull(z.object({ itunes: itunesIds })),
    classifications: listOf(z.object({ segment: named, subType: named })),
  })
  .transform(({ id, name, externalLinks, classifications }): Attraction => {
    const segments = classifications.flatMap(({ segment }) => (segment && segment !== 'Undefined' ? segment : []));
    return {
      id,
      name,
      itunesIds: externalLinks?.itunes ?? [],
      isTribute: classifications.some(({ subType }) => /tribute/i.test(subType ?? '')),
      isMusic: segments.length === 0 ? null : segments.includes('Music'),
    };
  });

const venueRow = z.object({
  name: optionalName,
  timezone: optionalTimeZone,
  city: named,
  state: orNull(z.object({ name: optionalName, stateCode: orNull(text.regex(/^[A-Z]+$/)) })),
  country: orNull(z.object({ name: optionalName, countryCode: orNull(text.toUpperCase().regex(/^[A-Z]{2}$/)) })),
  location: orNull(z.object({ latitude, longitude })),
});

function addressOf({ name, city, state, country, location }: z.output<typeof venueRow>): VenueModel | null {
  return venueOf({
    name,
    latitude: location?.latitude ?? null,
    longitude: location?.longitude ?? null,
    city,
    region: state?.stateCode ?? state?.name ?? null,
    country: country?.name ?? null,
    countryCode: country?.countryCode ?? null,
  });
}

/** By the title, less the performers' names, which can hold any word. */
function isAddOn(title: string | null, lineup: string[]): boolean {
  return ADD_ON_WORDS.test(lineup.reduce((rest, name) => rest.replace(foldName(name), ''), foldName(title ?? '')));
}

/** Null for an event that has no date yet. */
export const ticketmasterListing = z
  .object({
    name: optionalName,
    url: optionalUrl,
    dates: z.object({
      start: z.object({
        localDate: day.optional(),
        localTime: optionalText,
        dateTime: orNull(z.iso.datetime({ offset: true }).transform((instant) => new Date(instant).toISOString())),
        dateTBA: flag,
        dateTBD: flag,
        timeTBA: flag,
        noSpecificTime: flag,
      }),
      end: orNull(z.object({ localDate: day })),
      spanMultipleDays: flag,
      timezone: optionalTimeZone,
      status: orNull(z.object({ code: text.toLowerCase() })),
    }),
    _embedded: orNull(z.object({ venues: listOf(venueRow), attractions: listOf(named) })),
  })
  .transform(({ name: title, url, dates, _embedded }): Listing | null => {
    const { start, end } = dates;
    const date = start.localDate;
    if (date === undefined || start.dateTBA || start.dateTBD) return null;
    const [place] = _embedded?.venues ?? [];
    const venue = place ? addressOf(place) : null;
    const time = start.timeTBA || start.noSpecificTime ? null : clockTime(start.localTime);
    const timezone = dates.timezone ?? place?.timezone ?? timeZoneOf(venue, date);
    const code = dates.status?.code ?? '';
    const lineup = _embedded?.attractions ?? [];
    const isOnSale = SELLING_STATUSES.includes(code);
    return {
      provider: 'TICKETMASTER',
      title,
      url,
      status: STATUSES.get(code) ?? 'SCHEDULED',
      isAddOn: isAddOn(title, lineup),
      isOnline: false,
      venue,
      date,
      endDate: dates.spanMultipleDays && end && end.localDate > date ? end.localDate : null,
      time,
      datetime: time === null ? null : (start.dateTime ?? instantOf(date, time, timezone)),
      timezone,
      offers: url === null ? [] : [{ status: isOnSale ? 'available' : 'unavailable', url, provider: 'TICKETMASTER' }],
      lineup,
    };
  });
