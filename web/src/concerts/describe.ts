import type { BilledConcertFragment, ConcertFragment } from '../generated/graphql.ts';
import { formatClock, joinFacts } from '../ui/format.ts';
import { dayOf } from './days.ts';

// Providers spell countries in their own ways.
const COUNTRY_NAMES = new Intl.DisplayNames('en', { type: 'region', style: 'short' });

export type ListedConcert = ConcertFragment | BilledConcertFragment;

export function placeOf({ venue, isOnline }: ConcertFragment): string {
  if (isOnline) return 'Online';
  const country = venue?.countryCode?.match(/^[A-Z]{2}$/) ? COUNTRY_NAMES.of(venue.countryCode) : venue?.country;
  return joinFacts([venue?.city, venue?.region, country], ', ');
}

/** A concert found by place has an artist only where a link proves who it is. */
export function artistOf(concert: ListedConcert): BilledConcertFragment['artist'] {
  return 'artist' in concert ? concert.artist : null;
}

export function performerOf(concert: ListedConcert): string {
  return artistOf(concert)?.name ?? concert.title ?? concert.lineup[0] ?? 'Concert';
}

export function isOff({ status }: ConcertFragment): boolean {
  return status === 'CANCELLED' || status === 'POSTPONED';
}

/** By the venue's clock. A stream is watched from wherever the reader is, so it goes by theirs, and names the zone. */
export function startOf({ isOnline, date, time, datetime }: ConcertFragment): { date: string; clock: string | null } {
  if (!isOnline || !time) return { date, clock: time && formatClock(time) };
  if (!datetime) return { date, clock: `${formatClock(time)}, in the organiser’s time zone` };
  const start = new Date(datetime);
  const clock = start.toLocaleTimeString(undefined, { hour: 'numeric', minute: '2-digit', timeZoneName: 'short' });
  return { date: dayOf(start), clock };
}
