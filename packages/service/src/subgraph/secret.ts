import { hash, timingSafeEqual } from 'node:crypto';
import { HEADER, type Headers, headerValue } from '../headers.ts';

/** Without a secret, which production does not allow, every caller is let in. */
export function secretCheck(secret: string | undefined): (headers: Headers) => boolean {
  if (secret === undefined) return () => true;
  const expected = hash('sha256', secret, 'buffer');
  return (headers) => timingSafeEqual(expected, hash('sha256', headerValue(headers, HEADER.secret) ?? '', 'buffer'));
}
