import lookUpZone from '@photostructure/tz-lookup';
import type { Point, VenueModel } from '../models.ts';
import { zoneOfRegion } from './region-zones.ts';
import { instantOf } from './time.ts';

const EARTH_RADIUS_KM = 6371;

export function pointOf(venue: VenueModel | null): Point | null {
  if (!venue?.latitude || !venue.longitude) return null;
  return { latitude: Number(venue.latitude), longitude: Number(venue.longitude) };
}

/** Along a great circle. Null if either point is unknown. */
export function distanceKm(a: Point | null, b: Point | null): number | null {
  if (!a || !b) return null;
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const squareOfHalfChord =
    haversine(b.latitude - a.latitude) +
    Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude)) * haversine(b.longitude - a.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(Math.sqrt(squareOfHalfChord), 1));
}

function timeZonesOf(countryCode: string): string[] {
  const locale = new Intl.Locale(`und-${countryCode}`) as Intl.Locale & { getTimeZones(): string[] | undefined };
  return locale.getTimeZones() ?? [];
}

export function timeZoneAt({ latitude, longitude }: Point): string {
  return lookUpZone(latitude, longitude);
}

/** By its coordinates, else by its state or country if all of the clocks there agree on the day. */
export function timeZoneOf(venue: VenueModel | null, date: string): string | null {
  const point = pointOf(venue);
  if (point) return timeZoneAt(point);
  const regional = venue?.countryCode && venue.region && zoneOfRegion(venue.countryCode, venue.region);
  if (regional) return regional;
  const [first = null, ...others] = venue?.countryCode ? timeZonesOf(venue.countryCode) : [];
  const noon = instantOf(date, '12:00', first);
  return others.every((zone) => instantOf(date, '12:00', zone) === noon) ? first : null;
}
