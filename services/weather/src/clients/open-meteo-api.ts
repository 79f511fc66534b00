import {
  DAY,
  Fault,
  HOUR,
  jsonOf,
  MINUTE,
  retryAfterMs,
  SECOND,
  Upstream,
  type UpstreamResponse,
} from '@backline/upstream';
import { z } from 'zod';
import type { WeatherRuntime, WeatherSettings } from '../config.ts';

export const OPEN_METEO = { name: 'open-meteo', label: 'Open-Meteo' };

const PATHS = { forecast: '/v1/forecast', archive: '/v1/archive', geocoding: '/v1/search' };
/** By the first word of a 429's reason. Each counter resets on that boundary of the UTC clock. */
const LIMIT_PERIODS = new Map([
  ['Minutely', MINUTE],
  ['Hourly', HOUR],
  ['Daily', DAY],
]);
const CROWDED_PAUSE_MS = 500;
const BEYOND_PLAN =
  "This day needs Open-Meteo's archive, which takes the Professional plan or higher. The Standard plan of OPEN_METEO_API_KEY has forecasts only.";

type Host = keyof typeof PATHS;

interface Call<Result> {
  query: Record<string, string | number | undefined>;
  /** Open-Meteo counts each place as a call. */
  weight?: number;
  interpret(response: UpstreamResponse): Result;
}

const errorBody = z.object({ reason: z.string() }).catch({ reason: '' });

export function originsOf(settings: WeatherSettings): Record<Host, string> {
  const origin = (name: string): string =>
    `https://${settings.OPEN_METEO_API_KEY ? 'customer-' : ''}${name}.open-meteo.com`;
  return {
    forecast: settings.OPEN_METEO_URL ?? origin('api'),
    archive: settings.OPEN_METEO_ARCHIVE_URL ?? origin('archive-api'),
    geocoding: settings.OPEN_METEO_GEOCODING_URL ?? origin('geocoding-api'),
  };
}

/** The free tier's, unless there is a key. */
function quotasOf(settings: WeatherSettings): { ratePerHour: number | undefined; ratePerDay: number | undefined } {
  const isFree = !settings.OPEN_METEO_API_KEY;
  return {
    ratePerHour: settings.OPEN_METEO_RATE_PER_HOUR ?? (isFree ? 5000 : undefined),
    ratePerDay: settings.OPEN_METEO_RATE_PER_DAY ?? (isFree ? 10_000 : undefined),
  };
}

/** It can write a number as a bare `-nan` or `inf`, which is not JSON. */
function withNullForNan(json: string): string {
  if (!/nan|inf/i.test(json)) return json;
  return json.replace(
    /("(?:[^"\\]|\\.)*")|[+-]?\b(?:nan|inf(?:inity)?)\b/gi,
    (_found, quoted?: string) => quoted ?? 'null',
  );
}

function pauseFor(reason: string): number | undefined {
  if (reason.startsWith('Too many concurrent requests')) return CROWDED_PAUSE_MS;
  const period = LIMIT_PERIODS.get(reason.split(' ')[0] ?? '');
  return period && period - (Date.now() % period);
}

/** Open-Meteo's three hosts, which share a key and a budget. */
export class OpenMeteoApi {
  readonly upstream: Upstream;
  readonly ratePerMinute: number;
  readonly #origins: Record<Host, string>;
  readonly #key: string | undefined;

  constructor(runtime: WeatherRuntime) {
    this.#origins = originsOf(runtime.settings);
    this.#key = runtime.settings.OPEN_METEO_API_KEY;
    this.ratePerMinute = runtime.settings.OPEN_METEO_RATE_PER_MINUTE;
    this.upstream = new Upstream(runtime, {
      ...OPEN_METEO,
      baseUrl: this.#origins.forecast,
      otherBaseUrls: [this.#origins.archive, this.#origins.geocoding],
      ratePerMinute: this.ratePerMinute,
      ...quotasOf(runtime.settings),
      timeoutMs: 5 * SECOND,
      // It runs one request at a time for each address, and refuses more than a few that wait.
      concurrency: 2,
      // A failed batch is counted in full.
      retries: 1,
      isDurable: true,
    });
  }

  get<Result>(host: Host, { query, weight = 1, interpret }: Call<Result>): Promise<Result> {
    return this.upstream.read({
      baseUrl: this.#origins[host],
      path: PATHS[host],
      query: { ...query, apikey: this.#key },
      weight,
      interpret: (response) => {
        if (response.status !== 200) this.#throwIfRefused(host, response);
        return interpret({ ...response, text: withNullForNan(response.text) });
      },
    });
  }

  #throwIfRefused(host: Host, response: UpstreamResponse): void {
    const { status } = response;
    const { reason } = errorBody.parse(jsonOf(response));
    if (status === 429) {
      throw new Fault('throttled', 'status 429', { retryAfterMs: retryAfterMs(response) ?? pauseFor(reason) });
    }
    const isKeyOnFreeHost = status >= 300 && status < 400;
    const isBadKey = status === 400 && /api.?key/i.test(reason);
    if (this.#key && status === 403 && host === 'archive') {
      throw new Fault('not-configured', 'status 403 from the archive host', { message: BEYOND_PLAN });
    }
    if (status === 401 || (this.#key && (isKeyOnFreeHost || isBadKey))) {
      throw new Fault('not-configured', `status ${status} from the ${host} host`, { setting: 'OPEN_METEO_API_KEY' });
    }
  }
}
