import { foldName } from '@backline/music';
import type { Listing } from '../models.ts';
import { distanceKm, pointOf } from './places.ts';
import { minutesApart } from './time.ts';

/** Takes in a city's centre and an arena in its suburbs. */
export const SAME_TOWN_KM = 40;
/** From this gap on, one provider's two listings at a venue are an early and a late show. */
export const SECOND_SHOW_MINUTES = 90;
/** One provider may give the time of the doors, and the other that of the show. */
const DOORS_MINUTES = 120;

/** Whether one name holds the other, as in "The O2" and "The O2 Arena", or "Praha" and "Praha 9". */
function areAlike(a: string | null | undefined, b: string | null | undefined): boolean {
  if (!a || !b) return false;
  const words = (name: string): string => ` ${foldName(name).replace(/^the /, '')} `;
  const [first, second] = [words(a), words(b)];
  return first.includes(second) || second.includes(first);
}

/** Bandsintown often puts the tour's or the festival's name where the venue's belongs. */
function namesItsVenue({ venue, title }: Listing): boolean {
  return Boolean(venue?.name) && venue?.name !== title;
}

export function isSameVenue(a: Listing, b: Listing): boolean {
  return areAlike(a.venue?.name, b.venue?.name);
}

export function isSameTown(a: Listing, b: Listing): boolean {
  if (areAlike(a.venue?.city, b.venue?.city)) return true;
  const distance = distanceKm(pointOf(a.venue), pointOf(b.venue));
  // Nobody plays two halls of one name at the same minute, so one provider has misplaced it.
  const isOneHall = a.provider !== b.provider && a.time !== null && a.time === b.time && isSameVenue(a, b);
  if (distance !== null)
    return (
      distance <= SAME_TOWN_KM ||
      (isOneHall && a.venue?.countryCode === b.venue?.countryCode && a.venue?.region === b.venue?.region)
    );
  // "Praha" and "Prague", with no coordinates to go by. One provider would spell its town one way.
  const couldBeOneTown = a.provider !== b.provider || !a.venue?.city || !b.venue?.city;
  const isSamePlace = a.venue === b.venue || isSameVenue(a, b);
  return couldBeOneTown && isSamePlace && minutesApart(a.time, b.time) <= DOORS_MINUTES;
}

/** For two listings of one artist on one day. Ids and exact coordinates are no help: they differ between duplicates. */
export function isSameConcert(a: Listing, b: Listing): boolean {
  if (a.isOnline !== b.isOnline || (!a.isOnline && !isSameTown(a, b))) return false;
  const gap = minutesApart(a.time, b.time);
  const couldBeOneVenue = isSameVenue(a, b) || !namesItsVenue(a) || !namesItsVenue(b);
  if (a.provider === b.provider) return couldBeOneVenue && gap < SECOND_SHOW_MINUTES;
  if (isSameVenue(a, b)) return true;
  // Nobody plays two halls at once, so these are two names for one, unless the show was called off there and moved.
  const isCalledOff = a.status === 'CANCELLED' || b.status === 'CANCELLED';
  return gap <= DOORS_MINUTES && (couldBeOneVenue || !isCalledOff);
}
