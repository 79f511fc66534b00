import { unescape as decode } from 'node:querystring';
import { createCountryLookup } from '@backline/music';
import { isCalendarDate } from '@backline/service';
import { field } from '@backline/upstream';
import { z } from 'zod';
import { isTimeZone } from '../domain/time.ts';
import type { ItunesLink, VenueModel } from '../models.ts';

const { orNull, text } = field;
const countryCodeOf = createCountryLookup();

function coordinate(limit: number): z.ZodType<string | null> {
  const decimal = z.union([text, z.number().transform(String)]);
  return orNull(decimal.refine((degrees) => /^-?\d+(\.\d+)?$/.test(degrees) && Math.abs(Number(degrees)) <= limit));
}

export const latitude = coordinate(90);
export const longitude = coordinate(180);
export const optionalName = orNull(text.transform((name) => name.replace(/\s+/g, ' ')));
export const optionalTimeZone = orNull(text.refine(isTimeZone));
/** The day with which a date or a timestamp begins. */
export const day = text.transform((timestamp) => timestamp.slice(0, 10)).refine(isCalendarDate);

/** The items that fit the shape. Anything but a list is an empty one. */
export function listOf<Item>(shape: z.ZodType<Item | null>): z.ZodType<Item[]> {
  return z
    .array(orNull(shape))
    .catch([])
    .transform((items) => items.filter((item) => item !== null));
}

/** "20:00" from "20:00:00". */
export function clockTime(time: string | null): string | null {
  return time?.match(/^([01]\d|2[0-3]):[0-5]\d/)?.[0] ?? null;
}

/** The links to iTunes artists in a list, whether written "artist/id1", "artist/1" or "artist/name/1". */
export const itunesLinks: z.ZodType<ItunesLink[]> = listOf(
  z.object({ url: field.optionalUrl }).transform(({ url }) => {
    const link = url === null ? null : new URL(url);
    if (!link?.hostname.endsWith('.apple.com')) return null;
    const [, segment = '', id] = link.pathname.match(/\/artist\/(?:([^/]+)\/)?(?:id)?(\d+)\/?$/) ?? [];
    const slug = decode(segment).replaceAll('-', ' ').trim();
    return id ? { id, slug: slug || null } : null;
  }),
);

/** Null if nothing is known. Coordinates count only as a pair, and 0,0 stands for "unknown". */
export function venueOf(given: VenueModel): VenueModel | null {
  const { latitude, longitude, country, countryCode } = given;
  const isPlaced = latitude !== null && longitude !== null && (Number(latitude) !== 0 || Number(longitude) !== 0);
  const venue = {
    ...given,
    ...(!isPlaced && { latitude: null, longitude: null }),
    countryCode: countryCode ?? countryCodeOf(country) ?? null,
  };
  return Object.values(venue).some((value) => value !== null) ? venue : null;
}
