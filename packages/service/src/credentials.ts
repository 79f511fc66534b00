import { errors, jwtVerify, SignJWT } from 'jose';
import { type Headers, headerValue } from './headers.ts';

export const TOKEN_COOKIE = 'backline_token';

export interface TokenClaims {
  personId: string;
  sessionId: string;
  expiresAt: Date;
}

const COOKIE_PATTERN = new RegExp(`(?:^|;)\\s*${TOKEN_COOKIE}=([^;\\s]+)`);

/** The viewer's token: from `Authorization`, with or without "Bearer", else from the cookie. */
export function tokenFrom(headers: Headers): string | undefined {
  const authorization = headerValue(headers, 'authorization')
    ?.replace(/^\s*bearer(\s+|$)/i, '')
    .trim();
  return authorization || COOKIE_PATTERN.exec(headerValue(headers, 'cookie') ?? '')?.[1];
}

export function signToken(claims: TokenClaims, secret: string): Promise<string> {
  return new SignJWT()
    .setProtectedHeader({ alg: 'HS256', typ: 'JWT' })
    .setSubject(claims.personId)
    .setJti(claims.sessionId)
    .setIssuedAt()
    .setExpirationTime(claims.expiresAt)
    .sign(Buffer.from(secret));
}

/**
 * Checks the signature and the expiry. Whether the session still stands is for its issuer to say. While a secret is
 * being rotated, a token signed with `previous` passes too.
 */
export async function verifyToken(token: string, secret: string, previous?: string): Promise<TokenClaims | undefined> {
  try {
    const { sub, jti, exp } = (await jwtVerify(token, Buffer.from(secret), { algorithms: ['HS256'] })).payload;
    return sub && jti && exp ? { personId: sub, sessionId: jti, expiresAt: new Date(exp * 1000) } : undefined;
  } catch (error) {
    if (error instanceof errors.JOSEError) return previous === undefined ? undefined : verifyToken(token, previous);
    throw error;
  }
}
