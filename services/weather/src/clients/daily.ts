import {
  type Cache,
  DAY,
  expectJson,
  Fault,
  HOUR,
  type Lifetimes,
  UpstreamError,
  type UpstreamResponse,
} from '@backline/upstream';
import { type DailyHost, type DayPlan, planDay, planFallback } from '../domain/days.ts';
import type { DayFigures, Point } from '../models.ts';
import { answeredDay, type PlaceDay, placesBody, VARIABLES } from './daily-rows.ts';
import { OPEN_METEO, type OpenMeteoApi } from './open-meteo-api.ts';

/** Keeps the URL under 6 KB. */
const PLACES_PER_CALL = 100;

const LIFETIMES: Record<DailyHost, Lifetimes<DayFigures | null>> = {
  forecast: { freshMs: HOUR, staleMs: 6 * HOUR },
  archive: { freshMs: 30 * DAY, staleMs: 30 * DAY },
};

interface Source {
  cache: Cache<DayFigures | null>;
  load(day: PlaceDay): Promise<DayFigures | null>;
}

/** To about 10 m, which also keeps exponents out of the URL. */
function rounded(degrees: number): number {
  return Number(degrees.toFixed(4));
}

/** A day's weather at a point. Days from all requests leave together, in one call to each host. */
export class DailyClient {
  readonly #api: OpenMeteoApi;
  readonly #sources: Record<DailyHost, Source>;

  constructor(api: OpenMeteoApi) {
    const source = (host: DailyHost): Source => ({
      cache: api.upstream.cache(host, LIFETIMES[host]),
      load: api.upstream.batcher({
        // A batch that outweighed one client's share of the budget could never leave.
        maxSize: Math.min(PLACES_PER_CALL, Math.ceil(api.ratePerMinute / 2)),
        load: (days) => this.#read(host, days),
      }),
    });
    this.#api = api;
    this.#sources = { forecast: source('forecast'), archive: source('archive') };
  }

  /** With `usesArchive`, a call to the archive is going anyway, so a day's fallback rides along before it is needed. */
  async figures(point: Point, date: string, usesArchive: boolean): Promise<DayFigures | null> {
    const [plan, fallback] = [planDay(date), planFallback(date)];
    if (!plan || !fallback) return plan ? this.#figuresBy(plan, point) : null;
    const early = usesArchive ? this.#figuresBy(fallback, point) : undefined;
    early?.catch(() => {});
    const forecast = await this.#figuresBy(plan, point).catch((error: unknown) => {
      // Around midnight the range may not have moved on yet, and its last day is refused.
      if (error instanceof UpstreamError && error.kind === 'rejected') return null;
      throw error;
    });
    if ((forecast?.highCelsius ?? forecast?.lowCelsius ?? null) !== null) return forecast;
    return (await (early ?? this.#figuresBy(fallback, point))) ?? forecast;
  }

  async #figuresBy(plan: DayPlan, point: Point): Promise<DayFigures | null> {
    const day = { latitude: rounded(point.latitude), longitude: rounded(point.longitude), date: plan.date };
    const { cache, load } = this.#sources[plan.host];
    const figures = await cache.get(`${day.latitude},${day.longitude} ${day.date}`, () => load(day));
    return figures && plan.isStandIn ? { ...figures, basis: 'LAST_YEAR' } : figures;
  }

  #read(host: DailyHost, days: readonly PlaceDay[]): Promise<(DayFigures | null | Error)[]> {
    const list = (name: keyof PlaceDay): string => days.map((day) => day[name]).join(',');
    return this.#api.get(host, {
      query: {
        latitude: list('latitude'),
        longitude: list('longitude'),
        start_date: list('date'),
        end_date: list('date'),
        daily: VARIABLES[host],
        // Otherwise a day would run from midnight in Greenwich.
        timezone: 'auto',
      },
      weight: days.length,
      interpret: (response) => this.#figuresIn(response, days),
    });
  }

  #figuresIn(response: UpstreamResponse, days: readonly PlaceDay[]): (DayFigures | null | Error)[] {
    const rows = expectJson(response, placesBody);
    if (rows.length !== days.length) throw new Fault('down', `${rows.length} results for ${days.length} places`);
    const pairs = days.map((day, index) => ({ day, row: rows[index] }));
    // A batch that is rejected gets halved to find the key to blame, which would spend the budget for nothing here.
    if (!pairs.some((pair) => answeredDay.safeParse(pair).success)) throw new Fault('down', 'no result has its day');
    const answers = new Map(this.#api.upstream.validRows(pairs, answeredDay));
    return days.map((day) => {
      const figures = answers.get(day);
      return figures === undefined ? new UpstreamError(OPEN_METEO, new Fault('rejected', 'a bad row')) : figures;
    });
  }
}
