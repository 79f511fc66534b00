import { type Cache, DAY, expectJson, field, HOUR, SECOND, Upstream } from '@backline/upstream';
import { z } from 'zod';
import type { ProfilesRuntime } from '../config.ts';

/** As many as one search and one read at Wikidata can join. */
const MOST_NEIGHBOURS = 20;

const neighbourRow = z.object({ artist_mbid: z.guid(), score: field.optionalNumber });

/** One artist a call: asked for several, it gives a neighbour that they share to only one of them. */
export class ListenBrainzClient {
  readonly #upstream: Upstream;
  readonly #algorithm: string;
  readonly #neighbours: Cache<string[]>;

  constructor(runtime: ProfilesRuntime) {
    const { LISTENBRAINZ_URL, LISTENBRAINZ_RATE_PER_MINUTE, LISTENBRAINZ_ALGORITHM } = runtime.settings;
    this.#upstream = new Upstream(runtime, {
      name: 'listenbrainz',
      label: 'ListenBrainz',
      baseUrl: LISTENBRAINZ_URL,
      ratePerMinute: LISTENBRAINZ_RATE_PER_MINUTE,
      timeoutMs: 4 * SECOND,
      concurrency: 4,
      retries: 1,
      isDurable: true,
    });
    this.#algorithm = LISTENBRAINZ_ALGORITHM;
    this.#neighbours = this.#upstream.cache('neighbours', { freshMs: 7 * DAY, staleMs: 90 * DAY, missMs: 12 * HOUR });
  }

  /** MusicBrainz ids, the most alike first. */
  similarTo(musicBrainzId: string): Promise<string[]> {
    return this.#neighbours.get(`${musicBrainzId} ${this.#algorithm}`, () =>
      this.#upstream.read({
        path: '/similar-artists/json',
        query: { artist_mbids: musicBrainzId, algorithm: this.#algorithm },
        interpret: (response) => {
          const rows = this.#upstream.validRows(expectJson(response, z.array(z.unknown())), neighbourRow);
          const ids = rows.sort((a, b) => (b.score ?? 0) - (a.score ?? 0)).map((row) => row.artist_mbid.toLowerCase());
          return [...new Set(ids)].filter((id) => id !== musicBrainzId).slice(0, MOST_NEIGHBOURS);
        },
      }),
    );
  }
}
