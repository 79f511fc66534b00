import Negotiator from 'negotiator';

export type Encoding = 'br' | 'gzip';

const BEST_FIRST: Encoding[] = ['br', 'gzip'];

/** The compressions that an `Accept-Encoding` allows, best first. */
export function acceptedEncodings(acceptEncoding: string | undefined): Encoding[] {
  const negotiator = new Negotiator({ headers: { 'accept-encoding': acceptEncoding } });
  const accepted = negotiator.encodings(BEST_FIRST);
  return BEST_FIRST.filter((encoding) => accepted.includes(encoding));
}
