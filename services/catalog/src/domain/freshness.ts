import { DAY } from '@backline/upstream';

/** In memory and Redis. A day is what iTunes's own Cache-Control allows. The store keeps things however old they are. */
export const LIFETIMES = { freshMs: DAY, staleMs: 7 * DAY };

export function isStale(fetchedAt: number): boolean {
  return fetchedAt <= Date.now() - LIFETIMES.freshMs;
}

/** The date with which a stored value enters a cache: an old one as just expired, or the cache would not keep it. */
export function cacheDate(fetchedAt: number): number {
  return Math.max(fetchedAt, Date.now() - LIFETIMES.freshMs - 1);
}
