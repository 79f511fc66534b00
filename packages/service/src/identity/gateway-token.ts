import type { JWTPayload } from 'jose';
import { LRUCache } from 'lru-cache';
import type { Logger } from '../logger.ts';
import { RemoteKeys } from './remote-keys.ts';

/** What the gateway signs for each fetch. Its `aud` is the subgraph's name. */
export const GATEWAY_TOKEN = { issuer: 'backline-gateway', algorithm: 'ES256' } as const;

const REMEMBERED_TOKENS = 5000;

/** Returns the way to get the claims of a token for `subgraph`. They are undefined if the token cannot be verified. */
export function gatewayTokenVerifier(
  jwksUrl: string,
  subgraph: string,
  logger: Logger,
): (token: string) => Promise<JWTPayload | undefined> {
  const keys = new RemoteKeys('the gateway', () => jwksUrl, logger);
  const verified = new LRUCache<string, JWTPayload>({ max: REMEMBERED_TOKENS });
  const options = { issuer: GATEWAY_TOKEN.issuer, audience: subgraph, algorithms: [GATEWAY_TOKEN.algorithm] };
  return async (token) => {
    const claims = verified.get(token) ?? (await keys.verify(token, options).catch(() => undefined));
    if (!claims?.exp || claims.exp * 1000 <= Date.now()) return undefined;
    verified.set(token, claims);
    return claims;
  };
}
