import { createHmac, randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import {
  HEADER,
  headerValue,
  isProduction,
  networkOf,
  requestIdFrom,
  type TokenClaims,
  tokenFrom,
  verifyToken,
} from '@backline/service';
import { byteCache } from '../core/byte-cache.ts';
import { type Client, hasCredentials } from '../core/client.ts';
import type { Origins } from './origins.ts';
import { Proxies } from './proxies.ts';
import type { IdentityRuntime } from './settings.ts';

const TOKENS_MB = 2;
const TAGS_MB = 2;
const TAG_LENGTH = 22;

/** Tells clients apart. A token is checked only to choose whose limits apply: a viewer subgraph decides who the viewer is. */
export class Clients {
  readonly #settings: IdentityRuntime['settings'];
  readonly #origins: Origins;
  readonly #proxies: Proxies;
  readonly #mayExplain: boolean;
  readonly #tagKey: Buffer;
  readonly #tokens = byteCache<TokenClaims>(TOKENS_MB, () => 0);
  readonly #tags = byteCache<string>(TAGS_MB, () => 0);

  constructor({ settings, logger }: IdentityRuntime, origins: Origins) {
    this.#settings = settings;
    this.#origins = origins;
    this.#proxies = new Proxies(settings.TRUSTED_PROXIES, logger);
    this.#mayExplain = !isProduction(settings);
    // Replicas must agree on a tag, and a subgraph that knew the key could try every address. Most lack JWT_SECRET.
    const secret = settings.JWT_SECRET ?? settings.SUBGRAPH_SECRET ?? randomBytes(32);
    this.#tagKey = createHmac('sha256', secret).update('client tag').digest();
  }

  addressOf(request: IncomingMessage): string {
    return this.#proxies.addressOf(request);
  }

  /** `authorization` stands in for the header, which a browser cannot set on a WebSocket. */
  async identify(request: IncomingMessage, authorization = request.headers.authorization): Promise<Client> {
    const { headers } = request;
    const address = this.addressOf(request);
    const cookie = headers.cookie !== undefined && this.#origins.mayUseCookie(headers) ? headers.cookie : undefined;
    const credentials = { authorization, cookie };
    const isAnonymous = !hasCredentials(credentials);
    const token = isAnonymous ? undefined : tokenFrom(credentials);
    const claims = token ? (this.#tokens.get(token) ?? (await this.#verify(token))) : undefined;
    const isValid = claims !== undefined && claims.expiresAt.getTime() > Date.now();
    const id = isValid ? `account:${claims.personId}` : `address:${networkOf(address)}`;
    return {
      requestId: requestIdFrom(headers),
      address,
      credentials,
      isSignedIn: token !== undefined,
      id,
      tag: this.#tagOf(id),
      name: headerValue(headers, 'apollographql-client-name') ?? 'unknown',
      version: headerValue(headers, 'apollographql-client-version') ?? '',
      forwarded: {},
      sharesViewerData: isAnonymous && !headers['cache-control']?.includes('no-cache'),
      wantsExplanation: this.#mayExplain && headers[HEADER.explain] === '1',
    };
  }

  async #verify(token: string): Promise<TokenClaims | undefined> {
    const { JWT_SECRET, JWT_SECRET_PREVIOUS } = this.#settings;
    const claims = JWT_SECRET ? await verifyToken(token, JWT_SECRET, JWT_SECRET_PREVIOUS) : undefined;
    if (claims) this.#tokens.set(token, claims);
    return claims;
  }

  #tagOf(id: string): string {
    const known = this.#tags.get(id);
    if (known) return known;
    const tag = createHmac('sha256', this.#tagKey).update(id).digest('base64url').slice(0, TAG_LENGTH);
    this.#tags.set(id, tag);
    return tag;
  }
}
