import { numberBetween, searchText } from '@backline/service/subgraph';
import type { Loaders } from '../loaders.ts';
import type { ArtistModel, EventModel } from '../models.ts';
import { decodeEventId, findMarked, identify } from './event-id.ts';
import { mergeDay } from './merge.ts';
import { distanceKm, type Point, pointOf } from './places.ts';
import { hasEnded } from './time.ts';

const HALF_THE_EQUATOR_KM = 20_040;

interface Circle extends Point {
  radiusKm: number;
}

function isWithin(circle: Circle): (event: EventModel) => boolean {
  numberBetween('near.latitude', circle.latitude, -90, 90);
  numberBetween('near.longitude', circle.longitude, -180, 180);
  numberBetween('near.radiusKm', circle.radiusKm, 0, HALF_THE_EQUATOR_KM);
  return ({ venue }) => (distanceKm(circle, pointOf(venue)) ?? Infinity) <= circle.radiusKm;
}

export async function upcomingEvents(
  loaders: Loaders,
  { id, name }: ArtistModel,
  { limit, near }: { limit: number; near?: Circle | null | undefined },
): Promise<EventModel[]> {
  const isWanted = near ? isWithin(near) : () => true;
  const artist = { id, name: searchText('name', name) };
  const { listings } = await loaders.listings.load(artist);
  const days = [...Map.groupBy(listings, ({ date }) => date)].sort(([a], [b]) => (a < b ? -1 : 1));
  return days
    .values()
    .flatMap(([, day]) => identify(artist, mergeDay(day)))
    .filter((event) => isWanted(event) && !hasEnded(event.endDate ?? event.date, event.timezone))
    .take(limit)
    .toArray();
}

export async function eventById(loaders: Loaders, id: string): Promise<EventModel | null> {
  const key = decodeEventId(id);
  if (!key) return null;
  const { listings, failure } = await loaders.listings.load(key.artist);
  const day = identify(key.artist, mergeDay(listings.filter(({ date }) => date === key.date)));
  const event = findMarked(day, key.mark);
  // The provider that failed may be the one that lists it.
  if (!event && failure) throw failure;
  return event ?? null;
}
