import { badInput } from '@backline/service';
import { numberBetween } from '@backline/service/subgraph';
import type { Circle, Concert } from '../models.ts';
import { locate } from './gazetteer.ts';
import { distanceKm } from './places.ts';
import { hasEnded } from './time.ts';

const HALF_THE_EQUATOR_KM = 20_040;

/** The arguments that every list of concerts shares. */
export interface Choice {
  limit: number;
  near?: Circle | null | undefined;
  from?: string | null | undefined;
  to?: string | null | undefined;
}

/** Checks the arguments, and gives the test for an upcoming concert that fits them. A festival fits if any day does. */
export function filterFor({ near, from, to }: Choice): (concert: Concert) => boolean {
  if (near) {
    numberBetween('near.latitude', near.latitude, -90, 90);
    numberBetween('near.longitude', near.longitude, -180, 180);
    numberBetween('near.radiusKm', near.radiusKm, 0, HALF_THE_EQUATOR_KM);
  }
  if (from && to && to < from) throw badInput('to', 'must not be before `from`');
  return ({ venue, date, endDate, timezone }) =>
    (!from || (endDate ?? date) >= from) &&
    (!to || date <= to) &&
    (!near || (distanceKm(near, locate(venue, timezone)) ?? Infinity) <= near.radiusKm) &&
    !hasEnded(endDate ?? date, timezone);
}
