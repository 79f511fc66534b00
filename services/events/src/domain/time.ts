import { addDays, utcDate } from '@backline/service';
import { Temporal } from 'temporal-polyfill';
import type { Concert } from '../models.ts';

export function isTimeZone(name: string): boolean {
  try {
    return /^[a-z]/i.test(name) && Boolean(Temporal.Now.zonedDateTimeISO(name));
  } catch {
    return false;
  }
}

/** When clocks in the zone show this time. One that happens twice is the first; one that is skipped moves forward. */
export function instantOf(date: string, time: string | null, zone: string | null): string | null {
  if (time === null || zone === null) return null;
  return new Date(Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(zone).epochMilliseconds).toISOString();
}

export function dateIn(zone: string, instant: number): string {
  return Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone).toPlainDate().toString();
}

/** By the true instant. A concert with no time comes last in its day. */
export function soonestFirst<Item extends Concert>(concerts: Item[]): Item[] {
  const startOf = ({ date, time, datetime, timezone }: Concert): number =>
    Date.parse(datetime ?? instantOf(date, '23:59', timezone) ?? `${date}T${time ?? '23:59'}Z`);
  return concerts
    .map((concert) => ({ concert, start: startOf(concert) }))
    .sort((a, b) => a.start - b.start)
    .map(({ concert }) => concert);
}

/** Whether the day has ended in the zone or, if that is unknown, everywhere. */
export function hasEnded(date: string, zone: string | null, now: number = Date.now()): boolean {
  if (date > utcDate(now)) return false;
  return Date.parse(instantOf(addDays(date, 1), '00:00', zone ?? 'Etc/GMT+12') ?? '') <= now;
}

/** Between two times on one day. Zero if either is unknown, as nothing then sets them apart. */
export function minutesApart(a: string | null, b: string | null): number {
  const minutes = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return a === null || b === null ? 0 : Math.abs(minutes(a) - minutes(b));
}
