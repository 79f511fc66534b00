import { foldName } from '@backline/music';
import type { Concert, Listing, TicketModel } from '../models.ts';
import { isAddOn } from './add-ons.ts';
import { firstKnown } from './first-known.ts';
import { mergeVenues } from './merge-venues.ts';
import { isSameConcert, isSameTown, isSameVenue } from './same-concert.ts';
import { minutesApart, soonestFirst } from './time.ts';

type Group = [Listing, ...Listing[]];

const MINUTES_IN_A_DAY = 1440;

/** Ticketmaster, which knows status and zone, first; then what is still on. */
function byTrust(a: Listing, b: Listing): number {
  const doubts = ({ provider, status }: Listing): number =>
    2 * Number(provider !== 'TICKETMASTER') + Number(status === 'CANCELLED');
  return doubts(a) - doubts(b);
}

function remoteness(a: Listing, b: Listing): number {
  return (isSameVenue(a, b) ? 0 : MINUTES_IN_A_DAY) + minutesApart(a.time, b.time);
}

/** Joins the closest pairs first, so that a matinee and an evening show each find their own twin. */
function groupsOf(day: Listing[]): Group[] {
  const groups = new Map(day.map((listing): [Listing, Group] => [listing, [listing]]));
  const pairs = day
    .flatMap((a, index) => day.slice(index + 1).flatMap((b) => (isSameConcert(a, b) ? { a, b } : [])))
    .sort((one, other) => remoteness(one.a, one.b) - remoteness(other.a, other.b));
  for (const { a, b } of pairs) {
    const [first, second] = [groups.get(a), groups.get(b)];
    if (!first || !second || first === second) continue;
    const holdsTwoShows = first.some((one) =>
      second.some((other) => one.provider === other.provider && !isSameConcert(one, other)),
    );
    if (holdsTwoShows) continue;
    first.push(...second);
    for (const listing of second) groups.set(listing, first);
  }
  return [...new Set(groups.values())];
}

function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...Map.groupBy(items, keyOf).values()].flatMap((alike) => alike.slice(0, 1));
}

/** Ticketmaster's id if it has one, as every list of concerts asks it. Of twins, the same one whatever their order. */
function uidOf(group: Group): string | undefined {
  const [atTicketmaster] = group.flatMap(({ ticketmasterId }) => ticketmasterId ?? []).sort();
  const [atBandsintown] = group.flatMap(({ bandsintownId }) => bandsintownId ?? []).sort();
  return atTicketmaster ? `ticketmaster-${atTicketmaster}` : atBandsintown && `bandsintown-${atBandsintown}`;
}

function concertOf(group: Group, addOns: Listing[]): Concert {
  const sources = group.sort(byTrust);
  const [lead] = sources;
  const timed = sources.find(({ datetime }) => datetime !== null) ?? sources.find(({ time }) => time !== null) ?? lead;
  const offers = uniqueBy(
    sources.flatMap((listing) => listing.offers),
    (offer) => offer.url ?? offer,
  );
  const withdrawn = (offer: TicketModel): TicketModel => ({ ...offer, status: 'unavailable' });
  return {
    listings: [...sources, ...addOns],
    providers: [...new Set(sources.map(({ provider }) => provider))].sort(),
    uid: uidOf(sources),
    status: lead.status,
    isOnline: lead.isOnline,
    isSoldOut: sources.some(({ isSoldOut }) => isSoldOut) && !offers.some(({ status }) => status === 'available'),
    date: lead.date,
    endDate: firstKnown(sources, 'endDate'),
    time: timed.time,
    datetime: timed.datetime,
    timezone: timed.timezone ?? firstKnown(sources, 'timezone'),
    title: firstKnown(sources, 'title'),
    url: firstKnown(sources, 'url'),
    venue: mergeVenues(sources),
    offers: lead.status === 'CANCELLED' ? offers.map(withdrawn) : offers,
    lineup: uniqueBy(
      sources.flatMap(({ lineup }) => lineup),
      foldName,
    ),
  };
}

/** The concerts that one artist's listings for one day describe, soonest first. An add-on alone is no concert. */
export function mergeDay(day: Listing[]): Concert[] {
  const addOns = day.filter((listing) => isAddOn(listing, day));
  const groups = groupsOf(day.filter((listing) => !addOns.includes(listing)));
  // An add-on gives its concert nothing, but an id that was once given to it still leads there.
  const owners = Map.groupBy(addOns, (addOn) =>
    groups
      .filter(([show]) => isSameTown(addOn, show))
      .sort(([a], [b]) => remoteness(addOn, a) - remoteness(addOn, b))
      .at(0),
  );
  return soonestFirst(groups.map((group) => concertOf(group, owners.get(group) ?? [])));
}
