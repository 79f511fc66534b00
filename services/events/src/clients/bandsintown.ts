import { type Cache, expectJson, Fault, HOUR, SECOND, Upstream, type UpstreamResponse } from '@backline/upstream';
import { z } from 'zod';
import type { EventsRuntime } from '../config.ts';
import { isNamesake } from '../domain/performers.ts';
import type { ArtistModel, ItunesLink, Listing, Provider } from '../models.ts';
import { artistLinks, bandsintownListing } from './bandsintown-rows.ts';
import { hideKey } from './links.ts';
import { bandsintownSegment, cacheKeyOf } from './names.ts';

/** Its terms allow short-lived caching only. Most artists are not on tour, so no concerts is an answer like any other. */
const LIFETIMES = { freshMs: HOUR, staleMs: 5 * HOUR, isMiss: () => false };
const UNKNOWN_ARTIST = /^(\{\s*"errorMessage"\s*:\s*"\[NotFound\].*|\{\s*(warn|error)=not found\s*\}|"")$/is;
/** In the path, these would mean an artist's number or another folder. */
const NOT_A_NAME = /^(id_\d+|\.\.?)$/i;

/** What Bandsintown has under one name, which may be a namesake's. */
interface Page {
  links: ItunesLink[];
  listings: Listing[];
}

function rowsOf(response: UpstreamResponse): unknown[] {
  const { status } = response;
  const text = response.text.trim();
  if (status === 403 || /^\{\s*"message"\s*:\s*"Missing required request parameters: \[app_id\]/.test(text)) {
    throw new Fault('not-configured', `status ${status}`, { setting: 'BANDSINTOWN_APP_ID' });
  }
  if ((status === 200 || status === 404) && UNKNOWN_ARTIST.test(text)) return [];
  // Its answer to some names outside the Latin alphabet.
  if (status === 401 && /invalid parameter/i.test(text)) return [];
  return expectJson(response, z.array(z.unknown()));
}

/** One call for each artist, which brings every upcoming event. */
export class BandsintownClient implements Provider {
  readonly name = 'bandsintown';
  readonly #appId: string;
  readonly #upstream: Upstream;
  readonly #pages: Cache<Page>;

  constructor(runtime: EventsRuntime, appId: string) {
    this.#appId = appId;
    this.#upstream = new Upstream(runtime, {
      name: this.name,
      label: 'Bandsintown',
      baseUrl: runtime.settings.BANDSINTOWN_URL,
      ratePerMinute: runtime.settings.BANDSINTOWN_RATE_PER_MINUTE,
      timeoutMs: 6 * SECOND,
      concurrency: 10,
      isDurable: true,
    });
    this.#pages = this.#upstream.cache<Page>('events', LIFETIMES);
  }

  async listings(artist: ArtistModel): Promise<Listing[]> {
    const { name } = artist;
    if (NOT_A_NAME.test(name)) return [];
    const { links, listings } = await this.#pages.get(cacheKeyOf(name), () => this.#readPage(name));
    return isNamesake(artist, links) ? [] : listings;
  }

  async knows({ name }: ArtistModel): Promise<boolean> {
    return (await this.#pages.peek(cacheKeyOf(name))) !== undefined;
  }

  #readPage(name: string): Promise<Page> {
    return this.#upstream.read({
      path: `/artists/${bandsintownSegment(name)}/events`,
      query: { app_id: this.#appId },
      interpret: (response) => {
        const rows = rowsOf(response);
        return {
          links: artistLinks.parse(rows[0]),
          listings: this.#upstream.validRows(rows, bandsintownListing).map((row) => hideKey(row, this.#appId)),
        };
      },
    });
  }
}
