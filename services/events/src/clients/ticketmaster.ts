import { type Cache, foldName, HOUR, MINUTE, SECOND, Upstream } from '@backline/upstream';
import type { z } from 'zod';
import type { EventsRuntime } from '../config.ts';
import type { ArtistModel, Listing, Provider } from '../models.ts';
import { hideKey } from './links.ts';
import { cacheKeyOf } from './names.ts';
import { type Collection, rowsOf, SPACING_MS } from './ticketmaster-responses.ts';
import { type Attraction, ticketmasterAttraction, ticketmasterListing } from './ticketmaster-rows.ts';

/** Its terms want content gone within a day of its owner's asking, so nothing is kept for that long. */
const EVENT_LIFETIMES = { freshMs: 2 * HOUR, staleMs: 10 * HOUR, missMs: 10 * MINUTE };
const ATTRACTION_LIFETIMES = { freshMs: 12 * HOUR, staleMs: 11 * HOUR, missMs: 10 * MINUTE };
const LARGEST_PAGE = 199;
/** Enough to reach a famous name behind its tribute acts. */
const ATTRACTIONS_PER_SEARCH = 50;

/** The one that links to our artist; else one of that name, unless it is a tribute, a namesake or no musician. */
function attractionOf({ id, name }: ArtistModel, found: Attraction[]): Attraction | undefined {
  const folded = foldName(name);
  const linked = found.filter(({ itunesIds, isTribute }) => itunesIds.includes(id) && !isTribute);
  const named = found.filter((attraction) => foldName(attraction.name) === folded);
  const unlinked = named.filter(({ itunesIds, isTribute }) => itunesIds.length === 0 && !isTribute);
  return (
    named.find(({ itunesIds }) => itunesIds.includes(id)) ??
    linked[0] ??
    unlinked.find(({ isMusic }) => isMusic) ??
    unlinked.find(({ isMusic }) => isMusic === null)
  );
}

/** Two calls for each artist. Searching events by keyword would take one, but finds tribute shows and misses festivals. */
export class TicketmasterClient implements Provider {
  readonly #apiKey: string;
  readonly #upstream: Upstream;
  readonly #attractions: Cache<Attraction[]>;
  readonly #events: Cache<Listing[]>;

  constructor(runtime: EventsRuntime, apiKey: string) {
    this.#apiKey = apiKey;
    this.#upstream = new Upstream(runtime, {
      name: 'ticketmaster',
      label: 'Ticketmaster',
      baseUrl: runtime.settings.TICKETMASTER_URL,
      ratePerMinute: runtime.settings.TICKETMASTER_RATE_PER_MINUTE,
      timeoutMs: 6 * SECOND,
      // With more, the last would wait so long for its turn that the budget would refuse it.
      concurrency: 4,
      spacingMs: SPACING_MS,
      // Each try spends some of the day's 5,000 calls.
      retries: 1,
      maxReplyBytes: 8 * 1024 * 1024,
    });
    this.#attractions = this.#upstream.cache('attractions', ATTRACTION_LIFETIMES);
    this.#events = this.#upstream.cache('events', EVENT_LIFETIMES);
  }

  async listings(artist: ArtistModel): Promise<Listing[]> {
    const found = await this.#attractions.get(cacheKeyOf(artist.name), () => this.#readAttractions(artist.name));
    const attraction = attractionOf(artist, found);
    return attraction ? this.#events.get(attraction.id, () => this.#readEvents(attraction.id)) : [];
  }

  #readAttractions(keyword: string): Promise<Attraction[]> {
    return this.#read('attractions', { keyword, size: ATTRACTIONS_PER_SEARCH }, ticketmasterAttraction);
  }

  async #readEvents(attractionId: string): Promise<Listing[]> {
    const query = { attractionId, sort: 'date,asc', size: LARGEST_PAGE, includeTBA: 'no', includeTBD: 'no' };
    const listings = await this.#read('events', query, ticketmasterListing);
    return listings.flatMap((listing) => (listing ? hideKey(listing, this.#apiKey) : []));
  }

  #read<Row>(collection: Collection, query: Record<string, string | number>, shape: z.ZodType<Row>): Promise<Row[]> {
    return this.#upstream.read({
      path: `/discovery/v2/${collection}.json`,
      query: { ...query, locale: 'en-us,en,*', apikey: this.#apiKey },
      interpret: (reply) => this.#upstream.validRows(rowsOf(reply, collection), shape),
    });
  }
}
