import { encodeComponent } from '@backline/upstream';

/** Bandsintown's own escapes. The one for a double quote is odd, but it is what its specification asks for. */
const BANDSINTOWN_ESCAPES: Record<string, string> = { '%2F': '%252F', '%3F': '%253F', '*': '%252A', '%22': '%27C' };

export function bandsintownSegment(name: string): string {
  return encodeComponent(name).replace(/%2F|%3F|\*|%22/g, (found) => BANDSINTOWN_ESCAPES[found] ?? found);
}

/**
 * Narrower than `nameKey`, which takes "ı" for "i" and the kelvin sign for "k" where a provider may not. A name can come
 * out of an event id, and the miss for a look-alike must not be cached as the real artist's.
 */
export function cacheKeyOf(name: string): string {
  const lowered = name.toLowerCase();
  return lowered.toUpperCase() === name.toUpperCase() ? lowered : name;
}
