import { addDays, utcDate } from '@backline/service';
import type { SampleData } from '../data/model.ts';
import { SearchIndex } from '../data/search-index.ts';
import { type Api, type ApiRequest, type ApiResponse, json, NOT_FOUND } from '../http/api.ts';
import { RateWindow } from '../http/rate-window.ts';
import { KEYS } from '../keys.ts';
import { areaOf } from './ticketmaster-area.ts';
import { inventory } from './ticketmaster-listings.ts';
import {
  attractionRow,
  eventRow,
  type Listing,
  locationOf,
  type Row,
  segmentOf,
  startsAt,
} from './ticketmaster-rows.ts';

type Query = ApiRequest['query'];
type Kind = 'events' | 'attractions';

const DAY_MS = 86_400_000;
const DAILY_QUOTA = 5000;
const SORTS: Record<Kind, RegExp> = {
  events: /^(relevance|name|date),(asc|desc)$/,
  attractions: /^(relevance|name),(asc|desc)$/,
};

function fault(status: number, faultstring: string, errorcode: string, headers?: Record<string, string>): ApiResponse {
  return json({ fault: { faultstring, detail: { errorcode } } }, status, headers);
}

function badRequest(code: string, detail: string): ApiResponse {
  return json({ errors: [{ code, detail, status: '400' }] }, 400);
}

function spikeArrest(): ApiResponse {
  return fault(429, 'Spike arrest violation. Allowed rate : 5ps', 'policies.ratelimit.SpikeArrestViolation');
}

function checkParameters(kind: Kind, query: Query): ApiResponse | undefined {
  const { size = '20', page = '0', sort = 'relevance,desc', locale = 'en', startDateTime, endDateTime } = query;
  if (!/^\d+$/.test(size) || Number(size) > 200) return badRequest('DIS1036', 'size must be 200 or less');
  if (!(Number(size) * Number(page) < 1000)) return badRequest('DIS1035', 'page * size must be less than 1,000');
  if (!SORTS[kind].test(sort)) return badRequest('DIS1016', 'sort is not one of the allowed values');
  if (/\*./.test(locale)) return badRequest('DIS1008', '* must come last in locale');
  const isBadInstant = (instant?: string): boolean => !!instant && !/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/.test(instant);
  if ([startDateTime, endDateTime].some(isBadInstant)) return badRequest('DIS1015', 'Use YYYY-MM-DDTHH:mm:ssZ');
  if (!areaOf(query)) return badRequest('DIS1014', 'geoPoint, radius or unit is not valid');
  return undefined;
}

/** With no rows, `_embedded` is left out altogether. */
function pageOf<Item>(kind: Kind, items: Item[], rowOf: (item: Item) => Row, query: Query): Row {
  const size = Number(query.size ?? 20);
  const number = Number(query.page ?? 0);
  const rows = items.slice(number * size, (number + 1) * size).map(rowOf);
  return {
    _embedded: rows.length > 0 ? { [kind]: rows } : undefined,
    _links: { self: { href: `/discovery/v2/${kind}.json?page=${number}&size=${size}` } },
    page: { size, totalElements: items.length, totalPages: Math.ceil(items.length / (size || 1)), number },
  };
}

/** Events that have ended are not kept. */
function isWanted(listing: Listing, { includeTBA, startDateTime, endDateTime }: Query): boolean {
  if (listing.concert.oddity === 'no-date') return includeTBA ? includeTBA !== 'no' : !startDateTime && !endDateTime;
  if (addDays(listing.concert.date, listing.spanDays ?? 0) < utcDate()) return false;
  return (!startDateTime || startsAt(listing) >= startDateTime) && (!endDateTime || startsAt(listing) <= endDateTime);
}

export function ticketmaster(data: SampleData): Api {
  const { attractions, listings } = inventory(data);
  const attractionIndex = new SearchIndex(attractions, ({ name }) => [name]);
  const listingIndex = new SearchIndex(listings, (it) => [it.name, ...it.attractions.map(({ name }) => name)]);
  const spacing = new RateWindow(1, 200);
  const day = new RateWindow(DAILY_QUOTA, DAY_MS);
  const resetsAt = Date.now() + DAY_MS;
  let used = 0;

  const quotaHeaders = (available: number): Record<string, string> => ({
    'rate-limit': String(DAILY_QUOTA),
    'rate-limit-available': String(available),
    'rate-limit-over': '0',
    'rate-limit-reset': String(resetsAt),
  });

  function overQuota({ query }: ApiRequest): ApiResponse {
    const message = `Rate limit quota violation. Quota limit exceeded. Identifier : ${query.apikey}`;
    return fault(429, message, 'policies.ratelimit.QuotaViolation', quotaHeaders(0));
  }

  function findEvents(query: Query): Listing[] {
    const ids = query.attractionId?.split(',');
    const isInArea = areaOf(query);
    const isNear = (listing: Listing): boolean => {
      const found = query.geoPoint ? locationOf(listing) : undefined;
      return isInArea?.(found && [Number(found.latitude), Number(found.longitude)]) ?? false;
    };
    const found = (query.keyword ? listingIndex.find(query.keyword) : listings)
      .filter((listing) => !ids || listing.attractions.some(({ id }) => ids.includes(id)))
      .filter((listing) => !query.id || query.id.split(',').includes(listing.id))
      .filter((listing) => [undefined, segmentOf(listing).id].includes(query.segmentId))
      .filter((listing) => [undefined, segmentOf(listing).name].includes(query.segmentName))
      .filter((listing) => isNear(listing) && isWanted(listing, query))
      .map((listing) => ({ listing, start: startsAt(listing) }))
      .sort((a, b) => a.start.localeCompare(b.start))
      .map(({ listing }) => listing);
    return query.sort === 'date,asc' ? found : found.reverse();
  }

  function search(kind: Kind, query: Query): Row {
    if (kind === 'events') return pageOf(kind, findEvents(query), eventRow, query);
    return pageOf(kind, query.keyword ? attractionIndex.find(query.keyword) : attractions, attractionRow, query);
  }

  return {
    answer({ path, query }) {
      if (query.apikey !== KEYS.TICKETMASTER_API_KEY) return fault(401, 'Invalid ApiKey', 'oauth.v2.InvalidApiKey');
      const [, kind, id] = /^\/discovery\/v2\/(events|attractions)(?:\/([^/.]+))?(?:\.json)?$/.exec(path) ?? [];
      if (kind !== 'events' && kind !== 'attractions') return NOT_FOUND;
      const headers = quotaHeaders(Math.max(DAILY_QUOTA - ++used, 1));
      if (!id) return checkParameters(kind, query) ?? json(search(kind, query), 200, headers);
      const [listing] = kind === 'events' ? findEvents({ id }) : [];
      const errors = [{ code: 'DIS1004', detail: 'Resource not found', status: '404' }];
      return listing ? json(eventRow(listing), 200, headers) : json({ errors }, 404);
    },
    refusals: { 429: spikeArrest, quota: overQuota },
    throttle(request) {
      if (!spacing.admits()) return spikeArrest();
      return day.admits() ? undefined : overQuota(request);
    },
  };
}
