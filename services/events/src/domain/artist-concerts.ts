import { searchText } from '@backline/service/subgraph';
import type { CatalogArtist, EventModel } from '../models.ts';
import { decodeEventId, findMarked } from './event-id.ts';
import { type Choice, filterFor } from './filters.ts';
import { scheduleOf } from './schedule.ts';
import type { Sources } from './sources.ts';

export async function artistConcerts(
  sources: Sources,
  { id, name, defaultName = name }: CatalogArtist,
  choice: Choice,
): Promise<EventModel[]> {
  const isWanted = filterFor(choice);
  for (const spelling of new Set([defaultName, name])) {
    const artist = { id, name: searchText('name', spelling) };
    const { listings } = await sources.loaders.listings.load(artist);
    if (listings.length > 0) return scheduleOf(artist, listings).filter(isWanted).take(choice.limit).toArray();
  }
  return [];
}

export async function concertById(sources: Sources, id: string): Promise<EventModel | null> {
  const key = decodeEventId(id);
  if (!key) return null;
  if ('ticketmasterId' in key) {
    const listing = await sources.loaders.listing.load(key.ticketmasterId);
    return listing && (scheduleOf(null, [listing]).next().value ?? null);
  }
  const { listings, failure } = await sources.loaders.listings.load(key.artist);
  const event = findMarked(scheduleOf(key.artist, listings, key.date).toArray(), key.mark);
  // The provider that failed may be the one that lists it.
  if (!event && failure) throw failure;
  return event ?? null;
}

/** The gateway asks for each concert again for a deferred field, which must not cost a search by place more calls. */
export async function concertByReference(sources: Sources, id: string): Promise<EventModel | null> {
  return (await sources.directory?.recall(id)) ?? concertById(sources, id);
}
