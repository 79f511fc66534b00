import { timingSafeEqual } from 'node:crypto';
import { HEADER, type Headers, headerValue } from '../headers.ts';
import { gatewayTokenVerifier } from '../identity/gateway-token.ts';
import type { Runtime } from '../runtime.ts';

export const CALLER_REFUSAL = {
  errors: [
    {
      message: `This subgraph needs the ${HEADER.secret} header, or a ${HEADER.token} that was made for it.`,
      extensions: { code: 'UNAUTHENTICATED' },
    },
  ],
};

/** Without a secret, which production does not allow, every caller is let in. `previous` passes during a rotation. */
function secretCheck(secret: string | undefined, previous?: string): (headers: Headers) => boolean {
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

/** Lets in a caller who holds SUBGRAPH_SECRET, or a token that the gateway of GATEWAY_JWKS_URL signed for `subgraph`. */
export function callerCheck(
  { settings, logger }: Runtime,
  subgraph: string,
): (headers: Headers) => boolean | Promise<boolean> {
  const { SUBGRAPH_SECRET, SUBGRAPH_SECRET_PREVIOUS, GATEWAY_JWKS_URL } = settings;
  const holdsSecret = secretCheck(SUBGRAPH_SECRET, SUBGRAPH_SECRET_PREVIOUS);
  if (GATEWAY_JWKS_URL === undefined) return holdsSecret;
  const verify = gatewayTokenVerifier(GATEWAY_JWKS_URL, subgraph, logger);
  return (headers) =>
    (SUBGRAPH_SECRET !== undefined && holdsSecret(headers)) ||
    verify(headerValue(headers, HEADER.token) ?? '').then(Boolean);
}
