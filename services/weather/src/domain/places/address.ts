import type { Address, Point, VenueModel } from '../../models.ts';
import { countryCodeOf } from './regions.ts';

export interface WantedTown {
  name: string;
  region: string | undefined;
  /** As it was written, for a country whose code we cannot tell. */
  country: string | undefined;
  countryCode: string | undefined;
}

/** "Budapest III. kerület", "Praha 7", "Paris 19e": the geocoder knows the town, but seldom the district. */
const DISTRICT = /(?<=\p{L}) (?:[ivx]+\.? ker(?:ület|\.)?|\d{1,2}(?:e|er|ème)?(?: arrondissement)?)$/iu;
/** Listings give these as states, where the geocoder has them as countries. */
const US_TERRITORIES = ['PR', 'GU', 'VI', 'AS', 'MP'];
/** And these the other way round. */
const UK_NATION = /^(?:england|scotland|wales|northern ireland)$/i;
const DECIMAL = /^\s*[+-]?\d+(?:\.\d+)?\s*$/;

function tidy(text: string | null | undefined): string | undefined {
  return text?.normalize('NFC').replace(/\s+/g, ' ').trim() || undefined;
}

/** Undefined if the address names no town. The city may carry the rest, as in "Portland, ME, USA". */
export function parseAddress(address: Address): WantedTown | undefined {
  const [city, ...qualifiers] = (address.city ?? '').split(',').map(tidy);
  if (!city) return undefined;
  const name = city.replace(DISTRICT, '');
  const country = tidy(address.country) ?? qualifiers[1];
  const region = tidy(address.region) ?? qualifiers[0] ?? country?.match(UK_NATION)?.[0];
  const countryCode = countryCodeOf(address.countryCode) ?? countryCodeOf(country);
  const territory = US_TERRITORIES.find((code) => countryCode === 'US' && code === countryCodeOf(region));
  return { name, region, country, countryCode: territory ?? countryCode };
}

/** Undefined if the coordinates are missing or impossible, or are the 0,0 that providers use for "unknown". */
export function pointOf(venue: VenueModel): Point | undefined {
  if (!DECIMAL.test(venue.latitude ?? '') || !DECIMAL.test(venue.longitude ?? '')) return undefined;
  const [latitude, longitude] = [Number(venue.latitude), Number(venue.longitude)];
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && (latitude !== 0 || longitude !== 0) ? { latitude, longitude } : undefined;
}
