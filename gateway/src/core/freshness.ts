/** For how long, and with whom, a response may be shared. Times are in epoch milliseconds. */
export interface Freshness {
  /** Until when a shared cache, such as the gateway's own, may use it. */
  expiresAt: number;
  /** Until when the client's own cache may. It differs only if a subgraph sends `s-maxage`. */
  expiresForClientAt: number;
  isPrivate: boolean;
  /** It holds what a viewer subgraph tells the signed-out. Only the gateway, which sees the writes, may keep that. */
  hasViewerData: boolean;
  /** The forwarded headers that it depends on, in lower case. */
  vary?: readonly string[] | undefined;
}

export const UNCACHEABLE: Freshness = { expiresAt: 0, expiresForClientAt: 0, isPrivate: true, hasViewerData: false };

/** The shortest age and the strictest scope. */
export function strictest(one: Freshness | undefined, other: Freshness): Freshness {
  if (!one || one === other) return other;
  return {
    expiresAt: Math.min(one.expiresAt, other.expiresAt),
    expiresForClientAt: Math.min(one.expiresForClientAt, other.expiresForClientAt),
    isPrivate: one.isPrivate || other.isPrivate,
    hasViewerData: one.hasViewerData || other.hasViewerData,
    vary: one.vary && other.vary ? [...new Set([...one.vary, ...other.vary])] : (one.vary ?? other.vary),
  };
}

export function isShareable({ expiresAt, isPrivate }: Freshness, now: number = Date.now()): boolean {
  return !isPrivate && expiresAt > now;
}

/** What browsers and CDNs are told. */
export function toCacheControl({ expiresAt, expiresForClientAt, isPrivate, hasViewerData }: Freshness): string {
  if (hasViewerData) return 'no-store';
  const now = Date.now();
  const maxAge = Math.max(0, Math.ceil((expiresForClientAt - now) / 1000));
  const sharedMaxAge = isPrivate ? maxAge : Math.max(0, Math.ceil((expiresAt - now) / 1000));
  if (sharedMaxAge !== maxAge) return `max-age=${maxAge}, s-maxage=${sharedMaxAge}, public`;
  return maxAge > 0 ? `max-age=${maxAge}, ${isPrivate ? 'private' : 'public'}` : 'no-store';
}
