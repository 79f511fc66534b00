/** For how long, and with whom, an answer may be shared. */
export interface Freshness {
  /** In epoch milliseconds. */
  expiresAt: number;
  isPrivate: boolean;
}

export const UNCACHEABLE: Freshness = { expiresAt: 0, isPrivate: true };

/** Composition drops `@cacheControl`, so each subgraph reports the sum of its hints in this header. */
export function freshnessFrom(cacheControl: string | undefined, askedAt: number): Freshness {
  const maxAge = cacheControl && /(?:^|[\s,])max-age=(\d+)/i.exec(cacheControl)?.[1];
  if (!maxAge || /no-store|no-cache/i.test(cacheControl)) return UNCACHEABLE;
  return { expiresAt: askedAt + Number(maxAge) * 1000, isPrivate: /private/i.test(cacheControl) };
}

/** The shortest age and the strictest scope. */
export function strictest(one: Freshness | undefined, other: Freshness): Freshness {
  if (!one) return other;
  return { expiresAt: Math.min(one.expiresAt, other.expiresAt), isPrivate: one.isPrivate || other.isPrivate };
}

export function isShareable({ expiresAt, isPrivate }: Freshness): boolean {
  return !isPrivate && expiresAt > Date.now();
}

export function toCacheControl({ expiresAt, isPrivate }: Freshness): string {
  const seconds = Math.ceil((expiresAt - Date.now()) / 1000);
  return seconds > 0 ? `max-age=${seconds}, ${isPrivate ? 'private' : 'public'}` : 'no-store';
}
