import { type Headers, headerValue } from '@backline/service';
import { type Freshness, UNCACHEABLE } from '../core/freshness.ts';

const MAX_AGE = /(?:^|[\s,])max-age="?(\d+)/i;
const SHARED_MAX_AGE = /(?:^|[\s,])s-maxage="?(\d+)/i;

/**
 * Composition drops `@cacheControl`, so each subgraph reports the sum of its hints in `Cache-Control`. `Age` is the time
 * that the response has already spent in a cache on the way.
 */
export function freshnessOf(headers: Headers, fetchedAt: number): Freshness {
  const cacheControl = String(headers['cache-control'] ?? 'no-store');
  if (/no-store|no-cache/i.test(cacheControl)) return UNCACHEABLE;
  const maxAge = Number(MAX_AGE.exec(cacheControl)?.[1] ?? 0);
  const sharedMaxAge = Number(SHARED_MAX_AGE.exec(cacheControl)?.[1] ?? maxAge);
  const age = Math.max(0, Number.parseInt(headerValue(headers, 'age') ?? '0', 10) || 0);
  return {
    expiresAt: fetchedAt + (sharedMaxAge - age) * 1000,
    expiresForClientAt: fetchedAt + (maxAge - age) * 1000,
    isPrivate: /private/i.test(cacheControl),
    hasViewerData: false,
  };
}
