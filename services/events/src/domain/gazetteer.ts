import { foldName } from '@backline/music';
import { cityMapping } from 'city-timezones';
import type { Point, VenueModel } from '../models.ts';

/** Where the towns of the venue's name and country lie. Only the world's larger towns are known. */
export function townsNamed({ city, countryCode }: VenueModel): Point[] {
  const name = foldName(city ?? '');
  return cityMapping
    .filter(({ iso2 }) => iso2 === countryCode)
    .filter((town) => foldName(town.city) === name)
    .map(({ lat, lng }) => ({ latitude: lat, longitude: lng }));
}
