import { addWarning } from '@backline/service';
import { searchText } from '@backline/service/subgraph';
import { answerWithin, foldName, SECOND, UpstreamError } from '@backline/upstream';
import type { ArtistModel, EventModel, Listing, PersonModel, Provider } from '../models.ts';
import { type Choice, filterFor } from './filters.ts';
import { isSameConcert, isSameVenue } from './same-concert.ts';
import { scheduleOf } from './schedule.ts';
import { requireProviders } from './sources.ts';
import { soonestFirst } from './time.ts';

/** Long enough for the first half-dozen artists at Ticketmaster's pace. */
const PATIENCE_MS = 4 * SECOND;

/** Each artist's listings, as far as they come in time. The rest go on loading into the caches. */
async function gatherInTime(providers: Provider[], artists: ArtistModel[]): Promise<Map<ArtistModel, Listing[]>> {
  const gathered = new Map(artists.map((artist): [ArtistModel, Listing[]] => [artist, []]));
  const outcomes = await Promise.all(
    providers.map(async (provider) => {
      const results = await answerWithin(PATIENCE_MS, artists, (artist) => provider.listings(artist));
      return artists.map((artist, index) => ({ provider, artist, result: results[index] }));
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

/** Two followed artists on one bill make one concert, which goes to whichever is billed first. */
function withoutRepeats(events: EventModel[]): EventModel[] {
  const billing = ({ artist, lineup }: EventModel, bill: string[] = lineup): number =>
    bill.map(foldName).indexOf(foldName(artist?.name ?? ''));
  const isOneShow = (a: EventModel, b: EventModel): boolean =>
    a.artist !== b.artist &&
    a.listings.some((one) =>
      b.listings.some(
        (other) =>
          (one.ticketmasterId !== null && one.ticketmasterId === other.ticketmasterId) ||
          (billing(a, b.lineup) >= 0 &&
            billing(b, a.lineup) >= 0 &&
            isSameVenue(one, other) &&
            isSameConcert(one, other)),
      ),
    );
  return [...Map.groupBy(events, ({ date }) => date).values()].flatMap((day) =>
    day
      .sort((a, b) => billing(a) - billing(b))
      .filter((event, index) => !day.slice(0, index).some((earlier) => isOneShow(earlier, event))),
  );
}

/** The concerts of all the artists, soonest first. A warning says that some are still missing. */
export async function followedConcerts(
  providers: Provider[],
  followed: NonNullable<PersonModel['followedArtistsForConcerts']>,
  choice: Choice,
): Promise<EventModel[]> {
  const isWanted = filterFor(choice);
  const artists = followed.flatMap((artist) =>
    artist?.id && artist.name?.trim() ? { id: artist.id, name: searchText('name', artist.name) } : [],
  );
  const gathered = await gatherInTime(requireProviders(providers), artists);
  const events = [...gathered].flatMap(([artist, listings]) =>
    scheduleOf(artist, listings).filter(isWanted).take(choice.limit).toArray(),
  );
  return soonestFirst(withoutRepeats(events)).slice(0, choice.limit);
}
