import { timingSafeEqual } from 'node:crypto';
import { HEADER, type Headers, headerValue } from '../headers.ts';

/** Without a secret, which production does not allow, every caller is let in. `previous` passes during a rotation. */
export function secretCheck(secret: string | undefined, previous?: string): (headers: Headers) => boolean {
  if (secret === undefined) return () => true;
  const accepted = [secret, ...(previous === undefined ? [] : [previous])].map((each) => Buffer.from(each));
  return (headers) => {
    const given = Buffer.from(headerValue(headers, HEADER.secret) ?? '');
    return accepted.some((expected) => {
      // A guess of another length takes as long to refuse.
      const isSameLength = given.length === expected.length;
      return timingSafeEqual(isSameLength ? given : expected, expected) && isSameLength;
    });
  };
}
