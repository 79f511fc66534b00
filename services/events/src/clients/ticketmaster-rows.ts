import { addDays } from '@backline/service';
import { field } from '@backline/upstream';
import { z } from 'zod';
import { evidenceOf } from '../domain/evidence.ts';
import { isTributeTo, speaksOfTribute } from '../domain/performers.ts';
import { timeZoneOf } from '../domain/places.ts';
import { instantOf } from '../domain/time.ts';
import type { Listing, Performer, Status, VenueModel } from '../models.ts';
import { clockTime, day, latitude, listOf, longitude, optionalName, optionalTimeZone, venueOf } from './fields.ts';
import { attractionRow, bill, classifications } from './ticketmaster-attractions.ts';

const { optionalText, optionalUrl, orNull, text } = field;

const STATUSES = new Map<string, Status>([
  ['canceled', 'CANCELLED'],
  ['cancelled', 'CANCELLED'],
  ['postponed', 'POSTPONED'],
  ['rescheduled', 'RESCHEDULED'],
]);
const SELLING_STATUSES = ['onsale', 'rescheduled'];

const flag = z.boolean().catch(false);
const named = orNull(z.object({ name: optionalName }).transform(({ name }) => name));

export interface EventRow {
  listing: Listing;
  performers: Performer[];
  /** The ids of acts that a tribute show is filed under, though they do not play. */
  imitated: (string | null)[];
  /** Nobody is linked to it, and nothing says that it is not the music act of its title. */
  isUnclaimed: boolean;
}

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

/** Null for an event that has no date yet. */
export const eventRow = z
  .object({
    id: optionalText,
    info: optionalText,
    description: optionalText,
    pleaseNote: optionalText,
    test: flag,
    classifications,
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
    _embedded: orNull(z.object({ venues: listOf(venueRow), attractions: listOf(attractionRow) })),
  })
  .transform(({ id, name: title, url, dates, _embedded, ...row }): EventRow | null => {
    const { start, end } = dates;
    const date = start.localDate;
    if (date === undefined || start.dateTBA || start.dateTBD || row.test) return null;
    const [place] = _embedded?.venues ?? [];
    const venue = place ? addressOf(place) : null;
    const time = start.timeTBA || start.noSpecificTime ? null : clockTime(start.localTime);
    const timezone = dates.timezone ?? place?.timezone ?? timeZoneOf(venue, date);
    const code = dates.status?.code ?? '';
    const { performers, extras } = bill(_embedded?.attractions ?? [], title);
    const { category, isTribute } = row.classifications;
    const hasLaterEnd = end !== null && end.localDate > date;
    const evidence = evidenceOf({
      title,
      venueName: venue?.name ?? null,
      category,
      performers: performers.map(({ name }) => name),
      extras,
      spansDays: dates.spanMultipleDays || (hasLaterEnd && end.localDate > addDays(date, 1)),
    });
    const isImitated = ({ name, isTribute }: Performer): boolean =>
      !isTribute && (isTributeTo(title ?? '', name) || Boolean(performers[0]?.isTribute));
    const playing = performers.filter((performer) => !isImitated(performer));
    const notes = [row.info, row.description, row.pleaseNote].join(' ');
    const isOnSale = SELLING_STATUSES.includes(code);
    const listing: Listing = {
      provider: 'TICKETMASTER',
      ticketmasterId: id,
      title,
      url,
      status: STATUSES.get(code) ?? 'SCHEDULED',
      evidence,
      isSoldOut: false,
      isOnline: false,
      venue,
      date,
      endDate: evidence.spansDays && hasLaterEnd ? end.localDate : null,
      time,
      datetime: time === null ? null : (start.dateTime ?? instantOf(date, time, timezone)),
      timezone,
      offers: url === null ? [] : [{ status: isOnSale ? 'available' : 'unavailable', url, provider: 'TICKETMASTER' }],
      lineup: playing.map(({ name }) => name),
    };
    const isMusic = category === 'music' || category === 'unknown';
    return {
      listing,
      performers: playing,
      imitated: performers.filter(isImitated).map(({ id }) => id),
      isUnclaimed: performers.length === 0 && isMusic && !isTribute && !speaksOfTribute(notes),
    };
  });
