import { hash, timingSafeEqual } from 'node:crypto';
import { HEADER, type Headers, headerValue } from '../headers.ts';

const digestOf = (secret: string): Buffer => hash('sha256', secret, 'buffer');

/** Without a secret, which production does not allow, every caller is let in. `previous` passes during a rotation. */
export function secretCheck(secret: string | undefined, previous?: string): (headers: Headers) => boolean {
  if (secret === undefined) return () => true;
  const accepted = [secret, previous ?? secret].map(digestOf);
  return (headers) => {
    const given = digestOf(headerValue(headers, HEADER.secret) ?? '');
    return accepted.some((digest) => timingSafeEqual(digest, given));
  };
}
