import { addDays, addWarning, utcDate } from '@backline/service';
import { DAY, HOUR, UpstreamError } from '@backline/upstream';
import type { AreaPage, AreaQuery, BilledListing, Circle, EventModel, Performer } from '../models.ts';
import { actKey, mentions } from './act-names.ts';
import { encodeEventId, identify } from './event-id.ts';
import { type Choice, filterFor } from './filters.ts';
import { provenArtist } from './performers.ts';
import { timeZoneAt } from './places.ts';
import { isSameVenue } from './same-concert.ts';
import { scheduleOf } from './schedule.ts';
import type { Sources } from './sources.ts';
import { dateIn, instantOf, soonestFirst } from './time.ts';

/** A row weighs about 11 KB, so a short list starts with a short page. */
const SHORT_PAGE = 50;
const LONG_PAGE = 199;
const MOST_PAGES = 4;
/** How long before a day a festival may have begun and still be found on it. */
const LOOK_BACK_MS = 10 * DAY;
/** Clocks differ by up to this much across a border, and by an hour more for each so many kilometres. */
const BORDER_HOURS = 3;
const KM_PER_HOUR = 500;

/** An instant before which no concert on or after `from` starts, anywhere in the circle. It holds all day, for the cache. */
function earliestStart(circle: Circle, from: string | null | undefined): string {
  const zone = timeZoneAt(circle);
  const marginMs = Math.min(BORDER_HOURS + Math.floor(circle.radiusKm / KM_PER_HOUR), 26) * HOUR;
  const today = dateIn(zone, Date.now() - marginMs);
  const midnight = instantOf(from && from > today ? from : today, '00:00', zone);
  return new Date(Date.parse(midnight ?? today) - marginMs).toISOString();
}

/** A row with no performer, as parking often is, goes with the act of that day whom its title names, or at its venue. */
function headlinerOf({ listing, headliner }: BilledListing, rows: BilledListing[]): Performer | null {
  const isNamed = (other: BilledListing): boolean =>
    other.listing.date === listing.date &&
    other.headliner !== null &&
    (mentions(listing.title ?? '', other.headliner.name) ||
      (listing.evidence?.sells === 'doubtful' && isSameVenue(listing, other.listing)));
  if (!headliner) return rows.find(isNamed)?.headliner ?? null;
  // A show's twin may list the bill in another order, and a pass goes with a show by any act on it.
  const isRelated = ({ listing: other }: BilledListing): boolean =>
    (listing.evidence?.spansDays
      ? !listing.evidence.isFestival && !other.evidence?.spansDays
      : other.date === listing.date && other.time === listing.time) &&
    other.lineup.some((name) => listing.lineup.includes(name)) &&
    isSameVenue(listing, other);
  return (listing.lineup.length > 1 && rows.find(isRelated)?.headliner) || headliner;
}

function concertsOfAct(rows: BilledListing[], headliner: Performer | null): EventModel[] {
  const linked = new Set(rows.flatMap((row) => (row.headliner ? row.listing : [])));
  const listings = rows.map(({ listing }) => listing);
  const artist = headliner ? provenArtist(headliner) : null;
  const days = Map.groupBy(scheduleOf(null, listings), ({ date }) => date);
  return [...days.values()].flatMap((day) => {
    // A title proves nothing, so a concert that only names the artist is left without one.
    const proven = day.filter((event) => event.listings.some((listing) => linked.has(listing)));
    return [...identify(artist, proven), ...day.filter((event) => !proven.includes(event))];
  });
}

function concertsIn(rows: BilledListing[]): EventModel[] {
  const acts = Map.groupBy(
    rows.map((row) => ({ row, act: headlinerOf(row, rows) })),
    ({ row: { listing }, act }) => act?.id ?? actKey(act?.name ?? listing.title ?? listing.ticketmasterId ?? ''),
  );
  return [...acts.values()].flatMap((group) =>
    concertsOfAct(
      group.map(({ row }) => row),
      group[0]?.act ?? null,
    ),
  );
}

/** Ticketmaster pages only 1,000 rows deep, so the next page starts at the last row's time, unless all rows share it. */
function nextQuery(query: AreaQuery, { rows }: AreaPage): AreaQuery {
  const since = rows.findLast(({ listing }) => listing.datetime)?.listing.datetime ?? query.since;
  if (since > query.since) return { ...query, since, page: 0, size: LONG_PAGE };
  return query.size < LONG_PAGE ? { ...query, size: LONG_PAGE } : { ...query, page: query.page + 1 };
}

function warnOf(error: unknown): undefined {
  if (!(error instanceof UpstreamError)) throw error;
  addWarning(error);
}

async function searchArea(sources: Sources, choice: Choice & { near: Circle }): Promise<EventModel[]> {
  const { near: circle, from, to, limit } = choice;
  const isWanted = filterFor(choice);
  if (to && to < addDays(utcDate(), -1)) return [];
  const rows = new Map<string | null, BilledListing>();
  const size = limit <= SHORT_PAGE / 2 ? SHORT_PAGE : LONG_PAGE;
  const start = earliestStart(circle, from);
  const since = new Date(Date.parse(start) - LOOK_BACK_MS).toISOString();
  // Ticketmaster drops what has ended, so looking back from today is free. From a later day it takes a call of its own.
  const isLater = start > earliestStart(circle, null);
  const before = isLater ? { circle, since, until: start, page: 0, size: LONG_PAGE } : undefined;
  const begun = before && (await sources.loaders.area.load(before).catch(warnOf));
  for (const row of begun?.rows ?? []) rows.set(row.listing.ticketmasterId, row);
  let query: AreaQuery = { circle, since: isLater ? start : since, page: 0, size };
  let found: EventModel[] = [];

  for (let pages = 0; pages < MOST_PAGES; pages++) {
    const page = await sources.loaders.area.load(query).catch((error: unknown) => {
      if (found.length === 0) throw error;
      warnOf(error);
    });
    if (!page) return found;
    for (const row of page.rows) rows.set(row.listing.ticketmasterId, row);
    found = soonestFirst(concertsIn([...rows.values()]).filter(isWanted)).slice(0, limit);
    // The page may have ended between a show and its twins, so its last day is not settled.
    const openDay = page.rows.at(-1)?.listing.date ?? '';
    const isSettled = found.length === limit && found.every(({ date }) => date < openDay);
    if (!page.hasMore || isSettled || (to && openDay > addDays(to, 1))) return found;
    query = nextQuery(query, page);
  }
  if (found.length < limit) addWarning({ code: 'UPSTREAM_RATE_LIMITED', upstream: 'ticketmaster' });
  return found;
}

/** Anyone's concerts in a circle, soonest first. */
export async function nearbyConcerts(sources: Sources, choice: Choice & { near: Circle }): Promise<EventModel[]> {
  const events = (await searchArea(sources, choice)).map((event) => ({ ...event, isFromDirectory: true }));
  for (const event of events) sources.directory?.remember(encodeEventId(event.key), event);
  return events;
}
