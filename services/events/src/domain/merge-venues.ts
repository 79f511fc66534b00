import type { Listing, VenueModel } from '../models.ts';
import { firstKnown } from './first-known.ts';
import { townsNamed } from './gazetteer.ts';
import { distanceKm, pointOf, timeZoneOf } from './places.ts';
import { SAME_TOWN_KM } from './same-concert.ts';
import { instantOf } from './time.ts';

const isApart = (a: Listing, b: Listing): boolean =>
  (distanceKm(pointOf(a.venue), pointOf(b.venue)) ?? 0) > SAME_TOWN_KM;

/** The listing whose coordinates to use: the most trusted, unless they disagree on where the town is. */
function bestPlaced(listings: Listing[]): Listing | undefined {
  const placed = listings.filter(({ venue }) => pointOf(venue));
  const [first] = placed;
  if (!first || !placed.some((other) => isApart(first, other))) return first;

  const towns = listings.flatMap(({ venue }) => (venue ? townsNamed(venue) : []));
  const noonIn = (zone: string | null): string | null => instantOf(first.date, '12:00', zone);
  const tests: ((listing: Listing) => boolean)[] = [
    ({ venue }) => towns.some((town) => (distanceKm(town, pointOf(venue)) ?? Infinity) <= SAME_TOWN_KM),
    ({ venue, date }) => noonIn(timeZoneOf(venue, date)) === noonIn(first.timezone),
    // Bandsintown falls back on the town's centre, so it is seldom far out.
    ({ provider }) => provider === 'BANDSINTOWN',
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), placed)[0];
}

/** From one concert's listings, the most trusted first. */
export function mergeVenues(listings: Listing[]): VenueModel | null {
  const venues = listings.flatMap(({ venue }) => venue ?? []);
  if (venues.length <= 1) return venues[0] ?? null;
  const position = bestPlaced(listings)?.venue;
  return {
    name: firstKnown(venues, 'name'),
    latitude: position?.latitude ?? null,
    longitude: position?.longitude ?? null,
    city: firstKnown(venues, 'city'),
    region: firstKnown(venues, 'region'),
    country: firstKnown(venues, 'country'),
    countryCode: firstKnown(venues, 'countryCode'),
  };
}
