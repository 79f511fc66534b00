import { nameKey } from '@backline/music';
import { type Cache, DAY, expectJson, field, MINUTE } from '@backline/upstream';
import { z } from 'zod';
import type { Geocoder } from '../domain/places/find-towns.ts';
import type { TownModel } from '../models.ts';
import type { OpenMeteoApi } from './open-meteo-api.ts';

/** The most it gives. The United States alone has dozens of Springfields. */
const TOWNS_PER_SEARCH = 100;

const { optionalText } = field;

const townRow: z.ZodType<TownModel> = z
  .object({
    name: field.text,
    latitude: z.number().min(-90).max(90),
    longitude: z.number().min(-180).max(180),
    feature_code: optionalText,
    admin1: optionalText,
    admin2: optionalText,
    admin3: optionalText,
    admin4: optionalText,
    postcodes: z.array(z.string()).catch([]),
    country: optionalText,
    country_code: optionalText,
    timezone: optionalText,
    population: field.optionalCount,
  })
  .transform(({ feature_code, admin1, admin2, admin3, admin4, country_code, ...rest }) => ({
    ...rest,
    regions: [admin1, admin2, admin3, admin4].filter((region) => region !== null),
    countryCode: country_code,
    isSettlement: feature_code?.startsWith('PPL') ?? true,
  }));

/** A miss has no `results` key, and nothing else but its timing. */
const searchBody: z.ZodType<unknown[]> = z.union([
  z.object({ results: z.array(z.unknown()) }).transform(({ results }) => results),
  z.strictObject({ generationtime_ms: z.number().optional() }).transform(() => []),
]);

/** One call for each name, which towns of that name share. */
export class GeocodingClient implements Geocoder {
  readonly #api: OpenMeteoApi;
  readonly #searches: Cache<TownModel[]>;

  constructor(api: OpenMeteoApi) {
    this.#api = api;
    this.#searches = api.upstream.cache('towns', { freshMs: 30 * DAY, staleMs: 30 * DAY, missMs: 5 * MINUTE });
  }

  search(name: string, countryCode: string | undefined): Promise<TownModel[]> {
    return this.#searches.get(`${countryCode ?? '*'} ${nameKey(name)}`, () =>
      this.#api.get('geocoding', {
        // The name goes alone, because a search for "Portland, ME" has been known to find nothing.
        query: { name, count: TOWNS_PER_SEARCH, countryCode },
        interpret: (response) => this.#api.upstream.validRows(expectJson(response, searchBody), townRow),
      }),
    );
  }
}
