import { HEADER, type Headers, headerValue, requestIdFrom } from '../headers.ts';
import type { RequestScope } from '../request-scope.ts';

/** The share of the caller's wait that upstreams may use, which leaves time to send the response. */
const UPSTREAM_SHARE_OF_WAIT = 0.9;
const LONGEST_CLIENT_TAG = 64;

/** The scope of a request, or of one event of a subscription. */
export function scopeOf(headers: Headers, mayExplain = false): RequestScope {
  const waitMs = Number(headerValue(headers, HEADER.timeout));
  const share = Number(headerValue(headers, HEADER.clientShare));
  return {
    requestId: requestIdFrom(headers),
    headers,
    deadline: waitMs > 0 ? Date.now() + waitMs * UPSTREAM_SHARE_OF_WAIT : undefined,
    clientTag: headerValue(headers, HEADER.clientTag)?.slice(0, LONGEST_CLIENT_TAG),
    clientShare: share > 0 && share <= 1 ? share : undefined,
    warnings: [],
    entities: new Map(),
    upstreamCalls: mayExplain && headerValue(headers, HEADER.explain) === '1' ? [] : undefined,
  };
}
