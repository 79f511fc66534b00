import { foldName } from '@backline/music';
import { addDays, addWarning } from '@backline/service';
import { searchText } from '@backline/service/subgraph';
import { answerWithin, SECOND, UpstreamError } from '@backline/upstream';
import type { ArtistModel, EventModel, Listing, PersonModel, Provider } from '../models.ts';
import { type Choice, filterFor } from './filters.ts';
import { isSameConcert, isSameVenue } from './same-concert.ts';
import { scheduleOf } from './schedule.ts';
import { requireProviders } from './sources.ts';
import { soonestFirst } from './time.ts';

/** Long enough for the first half-dozen artists at Ticketmaster's pace. */
const PATIENCE_MS = 4 * SECOND;
/** How many artists one request may set loading. The next request takes the next ones. */
const MOST_LOADS = 200;

/** All whom the provider's cache knows, and the first of the others. */
async function affordable(provider: Provider, artists: ArtistModel[]): Promise<ArtistModel[]> {
  if (artists.length <= MOST_LOADS) return artists;
  const isKnown = await Promise.all(artists.map((artist) => provider.knows(artist)));
  const unknown = artists.filter((_artist, index) => !isKnown[index]);
  if (unknown.length > MOST_LOADS) addWarning({ code: 'UPSTREAM_RATE_LIMITED', upstream: provider.name });
  return [...artists.filter((_artist, index) => isKnown[index]), ...unknown.slice(0, MOST_LOADS)];
}

/** Each artist's listings, as far as they come in time. The rest go on loading into the caches. */
async function gatherInTime(providers: Provider[], artists: ArtistModel[]): Promise<Map<ArtistModel, Listing[]>> {
  const gathered = new Map(artists.map((artist): [ArtistModel, Listing[]] => [artist, []]));
  const outcomes = await Promise.all(
    providers.map(async (provider) => {
      const asked = await affordable(provider, artists);
      const results = await answerWithin(PATIENCE_MS, asked, (artist) => provider.listings(artist));
      return asked.map((artist, index) => ({ provider, artist, result: results[index] }));
    }),
  ).then((byProvider) => byProvider.flat());

  for (const { provider, artist, result } of outcomes) {
    if (!result) addWarning({ code: 'UPSTREAM_RATE_LIMITED', upstream: provider.name });
    else if (result.status === 'fulfilled') gathered.get(artist)?.push(...result.value);
    else if (result.reason instanceof UpstreamError) addWarning(result.reason);
    else throw result.reason;
  }
  const failures = outcomes.flatMap(({ result }) => (result?.status === 'rejected' ? [result.reason] : []));
  if (failures.length > 0 && failures.length === outcomes.length) throw failures[0];
  return gathered;
}

/** Where an event's artist stands on a bill, or -1. */
function billing({ artist }: EventModel, lineup: string[]): number {
  return lineup.map(foldName).indexOf(foldName(artist?.name ?? ''));
}

function isOneShow(a: EventModel, b: EventModel): boolean {
  if (a.date !== b.date || a.artist === b.artist) return false;
  const sharesBill = a.lineup.length > 1 && billing(a, b.lineup) >= 0 && billing(b, a.lineup) >= 0;
  return a.listings.some((one) =>
    b.listings.some(
      (other) =>
        (one.ticketmasterId !== null && one.ticketmasterId === other.ticketmasterId) ||
        (sharesBill && isSameVenue(one, other) && isSameConcert(one, other)),
    ),
  );
}

/** Two followed artists on one bill make one concert, which goes to whichever is billed first. */
function firstWithoutRepeats(events: EventModel[], limit: number): EventModel[] {
  const kept: EventModel[] = [];
  for (const event of events) {
    const twin = kept.find((other) => isOneShow(other, event));
    if (twin && billing(event, event.lineup) < billing(twin, twin.lineup)) kept[kept.indexOf(twin)] = event;
    if (!twin && kept.length === limit) break;
    if (!twin) kept.push(event);
  }
  return soonestFirst(kept);
}

/** All the tours together, so that the days beyond the limit are never merged. */
function* dayByDay(tours: Iterator<EventModel, undefined>[]): Generator<[date: string, events: EventModel[]]> {
  let cursors = tours.map((tour) => ({ tour, next: tour.next().value }));
  for (;;) {
    cursors = cursors.filter(({ next }) => next);
    const [date] = [...new Set(cursors.map(({ next }) => next?.date))].sort();
    if (date === undefined) return;
    const events: EventModel[] = [];
    for (const cursor of cursors) {
      for (; cursor.next?.date === date; cursor.next = cursor.tour.next().value) events.push(cursor.next);
    }
    yield [date, events];
  }
}

/** The concerts of all the artists, soonest first. A warning says that some are still missing. */
export async function followedConcerts(
  providers: Provider[],
  followed: NonNullable<PersonModel['followedArtistsForConcerts']>,
  choice: Choice,
): Promise<EventModel[]> {
  const isWanted = filterFor(choice);
  const artists = followed.flatMap((artist) => {
    // An earlier supergraph sends only `name`.
    const name = artist?.defaultNameIfKnown ?? artist?.name;
    return artist?.id && name?.trim() ? { id: artist.id, name: searchText('name', name) } : [];
  });
  const gathered = await gatherInTime(requireProviders(providers), artists);
  let found: EventModel[] = [];
  for (const [date, day] of dayByDay([...gathered].map(([artist, listings]) => scheduleOf(artist, listings)))) {
    // A concert in the east can start before one of the previous day in the west.
    if (found.length === choice.limit && found.every((event) => addDays(event.date, 1) < date)) break;
    const wanted = day.filter(isWanted);
    if (wanted.length > 0) found = firstWithoutRepeats(soonestFirst([...found, ...wanted]), choice.limit);
  }
  return found;
}
