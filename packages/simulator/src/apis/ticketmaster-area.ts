import type { ApiRequest } from '../http/api.ts';

type Position = [latitude: number, longitude: number];

const GEOHASH_DIGITS = '0123456789bcdefghjkmnpqrstuvwxyz';
const EARTH_RADIUS_KM = 6371;
const KM_PER_MILE = 1.609344;

/** The centre of a geohash's cell, or "lat,lon". */
function centreOf(geoPoint: string): Position | undefined {
  const [, latitude, longitude] = /^(-?[\d.]+),(-?[\d.]+)$/.exec(geoPoint) ?? [];
  if (latitude) return [Number(latitude), Number(longitude)];
  if (!new RegExp(`^[${GEOHASH_DIGITS}]{1,9}$`).test(geoPoint)) return undefined;
  const bits = [...geoPoint].flatMap((digit) => [...GEOHASH_DIGITS.indexOf(digit).toString(2).padStart(5, '0')]);
  const degrees = (parity: number, limit: number): number =>
    bits
      .filter((_bit, index) => index % 2 === parity)
      .reduce((sum, bit, index) => sum + ((bit === '1' ? 1 : -1) * limit) / 2 ** (index + 1), 0);
  return [degrees(1, 90), degrees(0, 180)];
}

/** By the spherical law of cosines, which the events service does not use. */
function kilometresBetween(from: Position, to: Position): number {
  const [a = 0, x = 0, b = 0, y = 0] = [...from, ...to].map((degrees) => (degrees * Math.PI) / 180);
  return (
    EARTH_RADIUS_KM * Math.acos(Math.min(Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(x - y), 1))
  );
}

/** The test for being in the circle that a search names. Undefined if its parameters are bad. */
export function areaOf(query: ApiRequest['query']): ((position: Position | undefined) => boolean) | undefined {
  const { geoPoint, radius = '50', unit = 'miles' } = query;
  if (geoPoint === undefined) return () => true;
  const centre = centreOf(geoPoint);
  if (!centre || !/^\d+$/.test(radius) || Number(radius) > 19_999 || !['km', 'miles'].includes(unit)) return undefined;
  const radiusKm = Number(radius) * (unit === 'km' ? 1 : KM_PER_MILE);
  return (position) => position !== undefined && kilometresBetween(centre, position) <= radiusKm;
}
