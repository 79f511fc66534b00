import { addDays, type DayRange, isDay } from './days.ts';

export const RADII_KM = [25, 50, 100, 250];
const DEFAULT_RADIUS_KM = 100;
const DEFAULT_DAYS = 30;

export interface Point {
  latitude: number;
  longitude: number;
}

/** What the Concerts page shows, as its address holds it. */
export interface ConcertSearch extends DayRange {
  /** As it was typed. Empty for the browser's location. */
  town: string;
  /** Without it, `town` is still to be geocoded. */
  point: Point | undefined;
  radiusKm: number;
}

/** To a tenth of a degree, about 11 km: close enough for a night out, and too coarse to find a home. */
export function roundPoint({ latitude, longitude }: Point): Point {
  return { latitude: Number(latitude.toFixed(1)), longitude: Number(longitude.toFixed(1)) };
}

export function defaultDays(today: string): DayRange {
  return { from: today, to: addDays(today, DEFAULT_DAYS) };
}

/** Whatever is missing or malformed in the address gets its default. */
export function readSearch(parameters: URLSearchParams, today: string): ConcertSearch {
  const [latitude = Number.NaN, longitude = Number.NaN] = parameters.get('at')?.split(',').map(Number.parseFloat) ?? [];
  const [first, last] = [parameters.get('from'), parameters.get('to')];
  const days = defaultDays(isDay(first) ? first : today);
  return {
    town: parameters.get('town')?.trim() ?? '',
    point: Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined,
    radiusKm: RADII_KM.find((radius) => radius === Number(parameters.get('km'))) ?? DEFAULT_RADIUS_KM,
    from: days.from,
    to: isDay(last) && last >= days.from ? last : days.to,
  };
}

export function placeParameters({ town, point, radiusKm }: ConcertSearch): URLSearchParams {
  const parameters = new URLSearchParams(town ? { town } : {});
  if (point) parameters.set('at', `${point.latitude},${point.longitude}`);
  if (radiusKm !== DEFAULT_RADIUS_KM) parameters.set('km', String(radiusKm));
  return parameters;
}

export function concertsPath(search: ConcertSearch): string {
  return `/concerts?${new URLSearchParams([...placeParameters(search), ['from', search.from], ['to', search.to]])}`;
}
