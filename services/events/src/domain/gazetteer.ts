import { foldName } from '@backline/music';
import { cityMapping } from 'city-timezones';
import type { Point, VenueModel } from '../models.ts';
import { pointOf } from './places.ts';

type Town = (typeof cityMapping)[number];

const keyOf = (city: string, countryCode: string | null): string =>
  `${countryCode} ${foldName(city)
    .replace(/^saint /, 'st ')
    .replace(/ city$/, '')}`;
const centreOf = ({ lat, lng }: Town): Point => ({ latitude: lat, longitude: lng });

let towns: Map<string, Town[]> | undefined;

/** Only the world's larger towns are known. */
function lookUp({ city, countryCode }: VenueModel): Town[] {
  towns ??= Map.groupBy(cityMapping, (town) => keyOf(town.city, town.iso2));
  return towns.get(keyOf(city ?? '', countryCode)) ?? [];
}

/** Where the towns of the venue's name and country lie. */
export function townsNamed(venue: VenueModel): Point[] {
  return lookUp(venue).map(centreOf);
}

/** A venue's coordinates or, with none, those of the one town that fits its name, country, region and time zone. */
export function locate(venue: VenueModel | null, timezone: string | null): Point | null {
  const point = pointOf(venue);
  if (point || !venue) return point;
  const region = foldName(venue.region ?? '');
  const named = lookUp(venue);
  const inRegion = named.filter((town) => [town.state_ansi, town.province].some((it) => it && foldName(it) === region));
  // Outside the United States, providers and the gazetteer divide a country in different ways.
  const couldBe = region && (inRegion.length > 0 || venue.countryCode === 'US') ? inRegion : named;
  const [only, other] = couldBe.length > 1 ? couldBe.filter((town) => town.timezone === timezone) : couldBe;
  return only && !other ? centreOf(only) : null;
}
