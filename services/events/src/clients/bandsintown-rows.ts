import { field } from '@backline/upstream';
import { z } from 'zod';
import { timeZoneOf } from '../domain/places.ts';
import { instantOf } from '../domain/time.ts';
import type { ItunesLink, Listing } from '../models.ts';
import {
  clockTime,
  day,
  itunesLinks,
  latitude,
  listOf,
  longitude,
  optionalName,
  optionalTimeZone,
  venueOf,
} from './fields.ts';

const { optionalText, optionalUrl, orNull, text } = field;

const NOWHERE = { latitude: null, longitude: null, city: null, region: null, country: null, countryCode: null };

const eventRow = z.object({
  id: orNull(z.union([text, z.number().transform(String)])),
  title: optionalName,
  url: optionalUrl,
  /** The venue's wall clock, so it stays text. */
  datetime: text.refine((timestamp) => day.safeParse(timestamp).success),
  datetime_display_rule: optionalText,
  ends_at: orNull(day),
  festival_end_date: orNull(day),
  sold_out: orNull(z.boolean()),
  lineup: listOf(optionalName),
  offers: listOf(z.object({ url: optionalUrl, status: optionalText })),
  venue: orNull(
    z.object({
      name: optionalName,
      type: optionalText,
      location: optionalText,
      timezone: optionalTimeZone,
      latitude,
      longitude,
      city: optionalName,
      region: optionalName,
      country: optionalName,
    }),
  ),
});

function placeOf({ venue: row }: z.output<typeof eventRow>): Pick<Listing, 'isOnline' | 'venue'> {
  if (!row) return { isOnline: false, venue: null };
  const { type, location, timezone: _timezone, ...address } = row;
  const isOnline = type?.toLowerCase() === 'virtual' || location?.toLowerCase() === 'live stream';
  return { isOnline, venue: venueOf(isOnline ? { name: row.name, ...NOWHERE } : { ...address, countryCode: null }) };
}

export const bandsintownListing = eventRow.transform((row): Listing => {
  const place = placeOf(row);
  const date = row.datetime.slice(0, 10);
  const time = clockTime(row.datetime.slice(11));
  const timezone = row.venue?.timezone ?? timeZoneOf(place.venue, date);
  const lastDay = row.festival_end_date ?? (row.datetime_display_rule === 'range' ? row.ends_at : null);
  return {
    provider: 'BANDSINTOWN',
    title: row.title,
    url: row.url,
    status: 'SCHEDULED',
    ticketmasterId: null,
    bandsintownId: row.id,
    evidence: null,
    isSoldOut: row.sold_out ?? false,
    ...place,
    date,
    endDate: lastDay !== null && lastDay > date ? lastDay : null,
    time,
    datetime: instantOf(date, time, timezone),
    timezone,
    offers: row.offers.map(({ url, status }) => ({
      status: status?.toLowerCase() === 'available' && !row.sold_out ? 'available' : 'unavailable',
      url,
      provider: 'BANDSINTOWN',
    })),
    lineup: row.lineup,
  };
});

/** Where an event's `artist` is at iTunes. Only the first event of a response has one. */
export const artistLinks: z.ZodType<ItunesLink[]> = z
  .object({ artist: z.object({ links: itunesLinks }) })
  .transform(({ artist }) => artist.links)
  .catch([]);
