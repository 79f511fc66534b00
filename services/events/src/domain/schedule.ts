import type { ArtistModel, EventModel, Listing } from '../models.ts';
import { withoutPasses } from './add-ons.ts';
import { identify } from './event-id.ts';
import { mergeDay } from './merge.ts';

interface Day {
  date: string;
  listings: Listing[];
  /** A day is merged only when it is reached. */
  concerts?: EventModel[];
}

interface Schedule {
  artist: ArtistModel | null;
  listings: Listing[];
  days: Day[];
}

/** By its first listing, so that it lasts as long as the cache holds that. */
const schedules = new WeakMap<Listing, Schedule>();

function isOf(schedule: Schedule, artist: ArtistModel | null, listings: Listing[]): boolean {
  return (
    schedule.artist?.id === artist?.id &&
    schedule.artist?.name === artist?.name &&
    schedule.listings.length === listings.length &&
    schedule.listings.every((listing, index) => listing === listings[index])
  );
}

function daysOf(artist: ArtistModel | null, listings: Listing[]): Day[] {
  const [first] = listings;
  if (!first) return [];
  const known = schedules.get(first);
  if (known && isOf(known, artist, listings)) return known.days;
  const days = [...Map.groupBy(withoutPasses(listings), ({ date }) => date)]
    .map(([date, ofDay]): Day => ({ date, listings: ofDay }))
    .sort((a, b) => (a.date < b.date ? -1 : 1));
  schedules.set(first, { artist, listings, days });
  return days;
}

/** The concerts that one act's listings describe, soonest first. They are shared, so nobody may change one. */
export function scheduleOf(
  artist: ArtistModel | null,
  listings: Listing[],
  onlyDay?: string,
): IteratorObject<EventModel, undefined> {
  return daysOf(artist, listings)
    .values()
    .filter(({ date }) => date === (onlyDay ?? date))
    .flatMap((day) => {
      day.concerts ??= identify(artist, mergeDay(day.listings));
      return day.concerts;
    });
}
