import { HEADER, type Headers, headerValue } from '@backline/service';
import type { Freshness } from '../core/freshness.ts';

const MAX_AGE = /(?:^|[\s,])max-age="?(\d+)/i;
const SHARED_MAX_AGE = /(?:^|[\s,])s-maxage="?(\d+)/i;

/** A response that varies by one of these is for one client. Any other that is not forwarded is the same for all. */
const PER_CLIENT = new Set<string>(['*', HEADER.clientTag, HEADER.clientShare, HEADER.clientAddress, HEADER.requestId]);

function varyOf({ vary }: Headers): string[] {
  return vary === undefined
    ? []
    : String(vary)
        .toLowerCase()
        .split(/[\s,]+/);
}

/**
 * Composition drops `@cacheControl`, so each subgraph reports the sum of its hints in `Cache-Control`. `Age` is the time
 * that the response has already spent in a cache on the way. A response that gives no age has expired.
 */
export function freshnessOf(headers: Headers, fetchedAt: number, forwarded: readonly string[]): Freshness {
  const cacheControl = String(headers['cache-control'] ?? '');
  const isStorable = !/no-store|no-cache/i.test(cacheControl);
  const maxAge = Number(MAX_AGE.exec(cacheControl)?.[1] ?? 0);
  const sharedMaxAge = Number(SHARED_MAX_AGE.exec(cacheControl)?.[1] ?? maxAge);
  const age = Math.max(0, Number.parseInt(headerValue(headers, 'age') ?? '0', 10) || 0);
  const expiryOf = (seconds: number): number => (isStorable && seconds > age ? fetchedAt + (seconds - age) * 1000 : 0);
  const names = varyOf(headers);
  const vary = names.filter((name) => forwarded.includes(name));
  return {
    expiresAt: expiryOf(sharedMaxAge),
    expiresForClientAt: expiryOf(maxAge),
    isPrivate: /private/i.test(cacheControl) || names.some((name) => PER_CLIENT.has(name)),
    hasViewerData: false,
    vary: vary.length > 0 ? vary : undefined,
  };
}
