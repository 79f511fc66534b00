import type { ArtistModel, EventModel, Listing } from '../models.ts';
import { withoutPasses } from './add-ons.ts';
import { identify } from './event-id.ts';
import { mergeDay } from './merge.ts';

/** The concerts that one act's listings describe, soonest first. A day is merged only when it is reached. */
export function scheduleOf(
  artist: ArtistModel | null,
  listings: Listing[],
  onlyDay?: string,
): IteratorObject<EventModel, undefined> {
  return [...Map.groupBy(withoutPasses(listings), ({ date }) => date)]
    .filter(([date]) => date === (onlyDay ?? date))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .values()
    .flatMap(([, day]) => identify(artist, mergeDay(day)));
}
