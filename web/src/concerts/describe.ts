import type { BilledConcertFragment, ConcertFragment } from '../generated/graphql.ts';
import { joinFacts } from '../ui/format.ts';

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
