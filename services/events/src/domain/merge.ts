import { foldName } from '@backline/upstream';
import type { Concert, Listing, TicketModel, VenueModel } from '../models.ts';
import { isSameConcert, isSameVenue } from './same-concert.ts';
import { minutesApart } from './time.ts';

type Group = [Listing, ...Listing[]];

const MINUTES_IN_A_DAY = 1440;

/** The concert itself before its add-ons; Ticketmaster, which knows status and zone, first; then what is still on. */
function byTrust(a: Listing, b: Listing): number {
  const doubts = ({ isAddOn, provider, status }: Listing): number =>
    4 * Number(isAddOn) + 2 * Number(provider !== 'TICKETMASTER') + Number(status === 'CANCELLED');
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

function firstKnown<Item, Name extends keyof Item>(items: Item[], name: Name): NonNullable<Item[Name]> | null {
  return items.find((item) => item[name] !== null)?.[name] ?? null;
}

function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] {
  return [...Map.groupBy(items, keyOf).values()].flatMap((alike) => alike.slice(0, 1));
}

function mergeVenues(venues: VenueModel[]): VenueModel | null {
  if (venues.length <= 1) return venues[0] ?? null;
  return {
    name: firstKnown(venues, 'name'),
    latitude: firstKnown(venues, 'latitude'),
    longitude: firstKnown(venues, 'longitude'),
    city: firstKnown(venues, 'city'),
    region: firstKnown(venues, 'region'),
    country: firstKnown(venues, 'country'),
    countryCode: firstKnown(venues, 'countryCode'),
  };
}

function concertOf(group: Group): Concert {
  const listings = group.sort(byTrust);
  const [lead] = listings;
  const sources = listings.filter(({ isAddOn }) => isAddOn === lead.isAddOn);
  const timed = sources.find(({ datetime }) => datetime !== null) ?? sources.find(({ time }) => time !== null) ?? lead;
  const offers = uniqueBy(
    sources.flatMap((listing) => listing.offers),
    (offer) => offer.url ?? offer,
  );
  const withdrawn = (offer: TicketModel): TicketModel => ({ ...offer, status: 'unavailable' });
  return {
    listings,
    providers: [...new Set(listings.map(({ provider }) => provider))].sort(),
    status: lead.status,
    isOnline: lead.isOnline,
    date: lead.date,
    endDate: firstKnown(sources, 'endDate'),
    time: timed.time,
    datetime: timed.datetime,
    timezone: timed.timezone ?? firstKnown(sources, 'timezone'),
    title: firstKnown(sources, 'title'),
    url: firstKnown(sources, 'url'),
    venue: mergeVenues(sources.flatMap(({ venue }) => venue ?? [])),
    offers: lead.status === 'CANCELLED' ? offers.map(withdrawn) : offers,
    lineup: uniqueBy(
      sources.flatMap(({ lineup }) => lineup),
      foldName,
    ),
  };
}

/** The concerts that one artist's listings for one day describe, soonest first. */
export function mergeDay(day: Listing[]): Concert[] {
  const start = ({ date, time, datetime }: Concert): number => Date.parse(datetime ?? `${date}T${time ?? '23:59'}Z`);
  return groupsOf(day)
    .map(concertOf)
    .sort((a, b) => start(a) - start(b));
}
