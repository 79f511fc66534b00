import { type Cache, DAY, expectJson, HOUR, SECOND, Upstream } from '@backline/upstream';
import { z } from 'zod';
import type { CatalogRuntime } from '../config.ts';

/** Asking for more gets a 500. */
const LONGEST_CHART = 100;
const LIFETIMES = { freshMs: HOUR, staleMs: 7 * DAY };
const FILES = { SONG: 'songs.json', ALBUM: 'albums.json' };

const body = z.object({ feed: z.object({ results: z.array(z.unknown()) }) });
const row = z.object({ id: z.union([z.string().regex(/^\d+$/), z.int()]) }).transform(({ id }) => String(id));

/** Apple's feed of the most played. Its rows lack previews and durations, so only their ids are kept. */
export class AppleChartsClient {
  readonly #upstream: Upstream;
  readonly #charts = new Map<string, Cache<string[]>>();

  constructor(runtime: CatalogRuntime) {
    const { APPLE_CHARTS_URL, APPLE_CHARTS_RATE_PER_MINUTE } = runtime.settings;
    this.#upstream = new Upstream(runtime, {
      name: 'apple-charts',
      label: "Apple's charts feed",
      baseUrl: APPLE_CHARTS_URL,
      ratePerMinute: APPLE_CHARTS_RATE_PER_MINUTE,
      timeoutMs: 5 * SECOND,
      concurrency: 2,
      isDurable: true,
    });
  }

  /** iTunes ids, from the top. */
  ids(country: string, kind: keyof typeof FILES): Promise<string[]> {
    const charts = this.#charts.get(country) ?? this.#upstream.cache<string[]>(`${country}.chart`, LIFETIMES);
    this.#charts.set(country, charts);
    return charts.get(kind, () =>
      this.#upstream.read({
        path: `/api/v2/${country.toLowerCase()}/music/most-played/${LONGEST_CHART}/${FILES[kind]}`,
        interpret: (response) => {
          const ids = this.#upstream.validRows(expectJson(response, body).feed.results, row);
          return [...new Set(ids)].slice(0, LONGEST_CHART);
        },
      }),
    );
  }
}
