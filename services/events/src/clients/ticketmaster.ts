import { addWarning } from '@backline/service';
import { type Cache, HOUR, MINUTE, SECOND, Upstream, UpstreamError } from '@backline/upstream';
import geohash from 'ngeohash';
import type { z } from 'zod';
import type { EventsRuntime } from '../config.ts';
import { actKey, bareName } from '../domain/act-names.ts';
import { evidenceOf } from '../domain/evidence.ts';
import { isNamesake, isSurely, performerOf, topOfBill } from '../domain/performers.ts';
import type { AreaPage, AreaQuery, ArtistModel, Directory, EventModel, Listing, Performer } from '../models.ts';
import { hideKey } from './links.ts';
import { cacheKeyOf } from './names.ts';
import { MUSIC_SEGMENT, performerRow } from './ticketmaster-attractions.ts';
import { type Collection, pageOf, SPACING_MS } from './ticketmaster-responses.ts';
import { type EventRow, eventRow } from './ticketmaster-rows.ts';

/**
 * Its terms want content gone within a day of its owner's asking, so nothing is kept for that long. Most artists are
 * not on tour, so no concerts is an answer like any other.
 */
const EVENT_LIFETIMES = { freshMs: 2 * HOUR, staleMs: 10 * HOUR, isMiss: () => false };
const PERFORMER_LIFETIMES = { freshMs: 12 * HOUR, staleMs: 11 * HOUR, isMiss: () => false };
const LARGEST_PAGE = 199;
/** Enough to reach a famous name behind its tribute acts. */
const PERFORMERS_PER_SEARCH = 50;
/** A cell of about 5 km, so that neighbours share a cache entry. Its centre is never further off than the margin. */
const GEOHASH_LENGTH = 5;
const CELL_MARGIN_KM = 4;
const LARGEST_RADIUS_KM = 19_999;

type Query = Record<string, string | number>;

/** What a search of events for a name shows. */
interface Mentions {
  /** Those of that name who have events. */
  performers: Performer[];
  /** Their shows, by their id. A search by name may miss some. */
  shows: Record<string, Listing[]>;
  /** Shows that have the name as their whole title, and no performer. */
  unclaimed: Listing[];
}

/** For a show whose title is the artist's name, so that no word in it says what is sold. */
function asOwnShow(listing: Listing): Listing {
  const { title, venue, endDate } = listing;
  const lineup = title ? [title] : [];
  const facts = { title, venueName: venue?.name ?? null, performers: lineup, extras: [], spansDays: endDate !== null };
  return { ...listing, lineup, evidence: evidenceOf({ ...facts, category: 'music' }) };
}

/**
 * An artist takes two calls: a search of events by name, which shows the performer and any shows that nobody linked to
 * them, and then the performer's own events. A search of performers comes between if no link has proved who they are.
 */
export class TicketmasterClient implements Directory {
  readonly name = 'ticketmaster';
  readonly #apiKey: string;
  readonly #upstream: Upstream;
  readonly #mentions: Cache<Mentions>;
  readonly #performers: Cache<Performer[]>;
  readonly #events: Cache<Listing[]>;
  readonly #areas: Cache<AreaPage>;
  readonly #found: Cache<EventModel>;
  readonly #listings: Cache<Listing | null>;

  constructor(runtime: EventsRuntime, apiKey: string) {
    this.#apiKey = apiKey;
    this.#upstream = new Upstream(runtime, {
      name: this.name,
      label: 'Ticketmaster',
      baseUrl: runtime.settings.TICKETMASTER_URL,
      ratePerMinute: runtime.settings.TICKETMASTER_RATE_PER_MINUTE,
      ratePerDay: runtime.settings.TICKETMASTER_RATE_PER_DAY,
      timeoutMs: 6 * SECOND,
      maxWaitMs: 11 * SECOND,
      concurrency: 8,
      spacingMs: SPACING_MS,
      // Each try spends some of the day's quota.
      retries: 1,
      maxReplyBytes: 8 * 1024 * 1024,
      isDurable: true,
    });
    this.#mentions = this.#upstream.cache<Mentions>('mentions', EVENT_LIFETIMES);
    this.#performers = this.#upstream.cache<Performer[]>('attractions', PERFORMER_LIFETIMES);
    this.#events = this.#upstream.cache<Listing[]>('events', EVENT_LIFETIMES);
    this.#areas = this.#upstream.cache<AreaPage>('area', EVENT_LIFETIMES);
    this.#found = this.#upstream.cache('found', { freshMs: 15 * MINUTE, staleMs: 0 });
    this.#listings = this.#upstream.cache('event', { freshMs: 2 * HOUR, staleMs: 10 * HOUR, missMs: 10 * MINUTE });
  }

  async listings(artist: ArtistModel): Promise<Listing[]> {
    const mentions = await this.#mentions.get(cacheKeyOf(artist.name), () => this.#readMentions(artist.name));
    const candidates = await this.#candidates(artist, mentions.performers);
    const performer = performerOf(artist, candidates);
    const id = performer?.isIdle && mentions.performers.length === 0 ? null : performer?.id;
    const linked = id ? await this.#showsOf(id, mentions) : [];
    // With a namesake about, a title could mean either of them.
    const isShared = candidates.some(
      ({ name, links, isMusic }) =>
        isMusic !== false && actKey(name) === actKey(artist.name) && isNamesake(artist, links),
    );
    return isShared ? linked : [...linked, ...mentions.unclaimed];
  }

  async knows({ name }: ArtistModel): Promise<boolean> {
    return (await this.#mentions.peek(cacheKeyOf(name))) !== undefined;
  }

  area({ circle, since, until, page, size }: AreaQuery): Promise<AreaPage> {
    const query = {
      geoPoint: geohash.encode(circle.latitude, circle.longitude, GEOHASH_LENGTH),
      radius: Math.min(Math.ceil(circle.radiusKm) + CELL_MARGIN_KM, LARGEST_RADIUS_KM),
      unit: 'km',
      segmentId: MUSIC_SEGMENT,
      startDateTime: `${since.slice(0, 19)}Z`,
      ...(until && { endDateTime: `${until.slice(0, 19)}Z`, sort: 'date,desc' }),
      page,
      size,
    };
    return this.#areas.get(Object.values(query).join(' '), async () => {
      const { rows, hasMore } = await this.#readEvents(query);
      const billed = rows.map(({ listing, performers }) => ({
        listing,
        headliner: topOfBill(listing.title, performers),
      }));
      return { rows: billed.filter(({ listing }) => listing.ticketmasterId !== null), hasMore };
    });
  }

  listing(id: string): Promise<Listing | null> {
    return this.#listings.get(id, async () => {
      const { rows } = await this.#readEvents({ id, size: 1 });
      return rows.find(({ listing }) => listing.ticketmasterId === id)?.listing ?? null;
    });
  }

  remember(id: string, event: EventModel): void {
    this.#found.set(id, event);
  }

  recall(id: string): Promise<EventModel | undefined> {
    return this.#found.peek(id);
  }

  /** If the call fails or no longer fits the budget, what the search by name showed is better than nothing. */
  async #showsOf(id: string, { shows }: Mentions): Promise<Listing[]> {
    try {
      return await this.#events.get(id, () => this.#readEventsOf(id));
    } catch (error) {
      const seen = Object.hasOwn(shows, id) ? shows[id] : undefined;
      if (!seen || !(error instanceof UpstreamError)) throw error;
      addWarning(error);
      return seen;
    }
  }

  /** Searches for performers only as far as it must. */
  async #candidates(artist: ArtistModel, mentioned: Performer[]): Promise<Performer[]> {
    if (mentioned.some((performer) => isSurely(artist, performer))) return mentioned;
    const found = [...(await this.#search(artist.name)), ...mentioned];
    const bare = bareName(artist.name);
    return bare === artist.name || performerOf(artist, found) ? found : [...found, ...(await this.#search(bare))];
  }

  #search(keyword: string): Promise<Performer[]> {
    return this.#performers.get(cacheKeyOf(keyword), async () => {
      const { rows } = await this.#read('attractions', { keyword, size: PERFORMERS_PER_SEARCH }, performerRow);
      return rows;
    });
  }

  async #readMentions(name: string): Promise<Mentions> {
    const { rows } = await this.#readEvents({ keyword: bareName(name) }, 1);
    const key = actKey(name);
    const appearances = rows.flatMap(({ listing, performers }) =>
      performers.filter((it) => it.id !== null && actKey(it.name) === key).map((performer) => ({ performer, listing })),
    );
    const byPerformer = [...Map.groupBy(appearances, ({ performer }) => performer.id ?? '')];
    return {
      performers: byPerformer.flatMap(([, [first]]) => first?.performer ?? []),
      shows: Object.fromEntries(byPerformer.map(([id, all]) => [id, all.map(({ listing }) => listing)])),
      unclaimed: rows
        .filter(({ listing, isUnclaimed }) => isUnclaimed && actKey(listing.title ?? '') === key)
        .map(({ listing }) => asOwnShow(listing)),
    };
  }

  async #readEventsOf(attractionId: string): Promise<Listing[]> {
    const { rows } = await this.#readEvents({ attractionId });
    return rows.filter(({ imitated }) => !imitated.includes(attractionId)).map(({ listing }) => listing);
  }

  async #readEvents(query: Query, followUps = 0): Promise<{ rows: EventRow[]; hasMore: boolean }> {
    const dated = { sort: 'date,asc', size: LARGEST_PAGE, includeTBA: 'no', includeTBD: 'no', ...query };
    const { rows, hasMore } = await this.#read('events', dated, eventRow, followUps);
    return {
      rows: rows.flatMap((row) => (row ? { ...row, listing: hideKey(row.listing, this.#apiKey) } : [])),
      hasMore,
    };
  }

  #read<Row>(
    collection: Collection,
    query: Query,
    shape: z.ZodType<Row>,
    followUps = 0,
  ): Promise<{ rows: Row[]; hasMore: boolean }> {
    return this.#upstream.read({
      path: `/discovery/v2/${collection}.json`,
      query: { ...query, locale: 'en-us,en,*', apikey: this.#apiKey },
      followUps,
      interpret: (response) => {
        const { rows, hasMore } = pageOf(response, collection);
        return { rows: this.#upstream.validRows(rows, shape), hasMore };
      },
    });
  }
}
