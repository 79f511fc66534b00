import { fold } from '../data/text.ts';
import { ALL_TOWNS } from '../data/towns.ts';
import { type ApiRequest, type ApiResponse, json, NOT_FOUND } from '../http/api.ts';
import { checkKey } from './open-meteo.ts';
import { refusal } from './open-meteo-limits.ts';

const ROWS = ALL_TOWNS.map((town, index) => ({
  id: 5_000_001 + index,
  name: town.name,
  latitude: town.latitude,
  longitude: town.longitude,
  elevation: 30,
  feature_code: 'PPL',
  country_code: town.countryCode,
  timezone: town.timeZone,
  country: town.country,
  admin1: town.region,
}));

const spellingOf = (name: string): string => name.split('-').map(fold).join('-');

/** It finds towns, never venues. A name with a state after it finds nothing, nor does a space in place of a hyphen. */
export function geocoding(request: ApiRequest): ApiResponse {
  if (request.path !== '/v1/search') return NOT_FOUND;
  const { name, count = '10', countryCode } = request.query;
  if (name === undefined) return refusal("Parameter 'name' is required");
  if (!(Number(count) >= 1 && Number(count) <= 100)) return refusal('Parameter count must be between 1 and 100.');
  const results = ROWS.filter((row) =>
    [row.name, `${row.name} ${row.country}`].map(spellingOf).includes(spellingOf(name)),
  )
    .filter((row) => !countryCode || row.country_code === countryCode.toUpperCase())
    .slice(0, Number(count));
  return checkKey(request) ?? json({ results: results.length > 0 ? results : undefined, generationtime_ms: 0.3 });
}
