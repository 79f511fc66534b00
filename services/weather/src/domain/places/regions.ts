import { createCountryLookup, foldName } from '@backline/upstream';
import { allCountries } from 'country-region-data';

/** Their states are always spelled one way, and town names repeat from state to state. */
const COUNTRIES_OF_STATES = ['US', 'CA', 'AU'];

const REGIONS_BY_COUNTRY = new Map<string, [name: string, code: string][]>(
  allCountries.map(([, code, regions]) => [code, regions]),
);

export const countryCodeOf = createCountryLookup();

/** Equal for "Osaka" and "Ōsaka Prefecture", or "Cork" and "County Cork". */
function regionKey(name: string): string {
  return foldName(name)
    .replace(/^washington dc$/, 'district of columbia')
    .replace(/^(?:state of|province of|county|co) | (?:state|province|prefecture|county|region)$/g, '');
}

/** "Maine" for "ME" or "maine" in the US. Undefined if the country has no such region. */
export function regionName(countryCode: string | null | undefined, region: string): string | undefined {
  const key = regionKey(region);
  const regions = REGIONS_BY_COUNTRY.get(countryCode ?? '');
  return regions?.find(([name, code]) => regionKey(name) === key || code?.toLowerCase() === key)?.[0];
}

export function isSameRegion(one: string, other: string): boolean {
  return regionKey(one) === regionKey(other);
}

/** Whether a town outside this region is surely another town. Elsewhere a mismatch may be "Bayern" and "Bavaria". */
export function isState(countryCode: string | null | undefined, region: string): boolean {
  return COUNTRIES_OF_STATES.includes(countryCode ?? '') && regionName(countryCode, region) !== undefined;
}
