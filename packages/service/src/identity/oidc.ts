import { decodeJwt, type JWTPayload } from 'jose';
import type { Configuration } from 'openid-client';
import { StartupError } from '../errors.ts';
import type { Logger } from '../logger.ts';
import { type SettingsOf, setting } from '../settings.ts';
import { ACCOUNT_SCOPE, type Principal, scopesOf } from './principal.ts';
import { KEYS_TIMEOUT_MS, RemoteKeys } from './remote-keys.ts';

/** None that uses a shared secret, which could be made from a public key. */
const ALGORITHMS = ['RS', 'PS', 'ES'].flatMap((family) => ['256', '384', '512'].map((bits) => family + bits));
/** How far ahead the issuer's clock may be. A token's expiry gets no such grace. */
const CLOCK_SKEW_SECONDS = 60;

function isSafeUrl(text: string): boolean {
  const url = URL.parse(text);
  if (url?.protocol === 'http:') return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  return url?.protocol === 'https:';
}

export const oidcSettings = {
  // Not `setting.url`, since a final slash is part of an issuer's name.
  OIDC_ISSUER: setting.text().refine(isSafeUrl, 'must be an https URL, or an http one on loopback').optional(),
  OIDC_AUDIENCE: setting.text().optional(),
};

export interface OidcClaims extends Principal {
  readonly issuer: string;
  readonly verifiedEmail: string | undefined;
  readonly name: string | undefined;
  readonly expiresAt: Date;
}

export interface OidcVerifier {
  /** Whether the token says that it is this issuer's. Nothing is checked. */
  isIssuerOf(token: string): boolean;
  /** Undefined for a bad token. Rejects with a `PublicError` if the issuer is down and the token's key is unknown. */
  verify(token: string): Promise<OidcClaims | undefined>;
}

export async function discoverIssuer(issuer: string, clientId: string, clientSecret?: string): Promise<Configuration> {
  const { discovery, allowInsecureRequests } = await import('openid-client');
  const url = new URL(issuer);
  const execute = url.protocol === 'http:' && isSafeUrl(issuer) ? [allowInsecureRequests] : [];
  return discovery(url, clientId, clientSecret, undefined, { execute, timeout: KEYS_TIMEOUT_MS / 1000 });
}

/** Some issuers write the flag as text. */
export function verifiedEmailOf({ email, email_verified }: Readonly<Record<string, unknown>>): string | undefined {
  return typeof email === 'string' && (email_verified === true || email_verified === 'true') ? email : undefined;
}

function claimedIssuer(token: string): string | undefined {
  try {
    return new URL(String(decodeJwt(token).iss)).href;
  } catch {
    return undefined;
  }
}

function claimsOf(payload: JWTPayload): OidcClaims | undefined {
  const { iss, sub, exp = 0, name, cnf } = payload;
  // A token with `cnf` is good only with a proof of its holder's key, which nothing here checks.
  if (!iss || !sub || typeof sub !== 'string' || exp * 1000 <= Date.now() || cnf) return undefined;
  return {
    issuer: iss,
    subject: sub,
    scopes: scopesOf(payload.scope ?? payload.scp).filter((scope) => scope !== ACCOUNT_SCOPE.admin),
    verifiedEmail: verifiedEmailOf(payload),
    name: typeof name === 'string' ? name : undefined,
    expiresAt: new Date(exp * 1000),
  };
}

/** Undefined without OIDC_ISSUER. The issuer is first asked when one of its tokens comes. */
export function createOidcVerifier(runtime: {
  settings: SettingsOf<typeof oidcSettings>;
  logger: Logger;
}): OidcVerifier | undefined {
  const { OIDC_ISSUER: issuer, OIDC_AUDIENCE: audience } = runtime.settings;
  if (issuer === undefined) return undefined;
  if (audience === undefined) throw new StartupError('The setting OIDC_AUDIENCE is required with OIDC_ISSUER.');

  const locate = async (): Promise<string> => {
    const { jwks_uri = '' } = (await discoverIssuer(issuer, audience)).serverMetadata();
    if (!isSafeUrl(jwks_uri)) throw new Error('it gives no https address for them');
    return jwks_uri;
  };
  const keys = new RemoteKeys('the OpenID issuer', locate, runtime.logger);
  const options = { audience, algorithms: [...ALGORITHMS, 'EdDSA', 'Ed25519'], clockTolerance: CLOCK_SKEW_SECONDS };
  const { href } = new URL(issuer);
  const isIssuerOf = (token: string): boolean => claimedIssuer(token) === href;
  return {
    isIssuerOf,
    async verify(token) {
      const payload = isIssuerOf(token) && (await keys.verify(token, options));
      return payload ? claimsOf(payload) : undefined;
    },
  };
}
