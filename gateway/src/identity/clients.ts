import { createHmac, hash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import {
  HEADER,
  type Headers,
  headerValue,
  isProduction,
  networkOf,
  requestIdFrom,
  tokenFrom,
} from '@backline/service';
import { ACCOUNT_SCOPE, KEY_SUBJECT_PREFIX, type Principal, scopesOf } from '@backline/service/identity';
import { byteCache } from '../core/byte-cache.ts';
import { type Client, type ClientKey, type ClientKeys, hasCredentials } from '../core/client.ts';
import { Refusal } from '../core/errors.ts';
import { forwardedNames, forwardedValues, KEY_HEADER } from './forwarded.ts';
import { Introspection } from './introspection.ts';
import type { Origins } from './origins.ts';
import { Proxies } from './proxies.ts';
import { RateLimit } from './rate-limit.ts';
import type { IdentityRuntime } from './settings.ts';
import { deriveKey, PROCESS_SECRET } from './signing-keys.ts';
import { Tokens, type Verdict } from './tokens.ts';

const TAGS_MB = 2;
const TAG_LENGTH = 22;

const WRONG_KEY = new Refusal(401, 'UNAUTHENTICATED', `The key in ${KEY_HEADER} is wrong, or has been revoked.`);
const KEYS_PENDING = new Refusal(503, 'OVERLOADED', 'The gateway has no list of keys yet. Try again shortly.', {
  retryAfterSeconds: 5,
});

interface Sources {
  keys: ClientKeys;
  /** In the current supergraph. */
  subgraphUrl(name: string): string | undefined;
}

/** A key adds its scopes to a listener's, except those that say what the account itself may do. */
function principalOf(
  listener: Principal | undefined,
  key: ClientKey | undefined,
  hasToken: boolean,
): Principal | undefined {
  if (!key) return listener;
  if (!hasToken) return { subject: KEY_SUBJECT_PREFIX + key.name, scopes: scopesOf(key.scopes) };
  const lent = key.scopes.filter((scope) => !Object.hasOwn(ACCOUNT_SCOPE, scope));
  return listener && { subject: listener.subject, scopes: scopesOf([...listener.scopes, ...lent]) };
}

function idOf(address: string, key?: ClientKey, account?: string): string {
  if (key) return `key:${key.name}`;
  return account === undefined ? `address:${networkOf(address)}` : `account:${account}`;
}

/** Works out who is asking, from a token, a key or both, and whether they may be served. */
export class Clients {
  readonly #origins: Origins;
  readonly #keys: ClientKeys;
  readonly #proxies: Proxies;
  readonly #tokens: Tokens;
  readonly #rateLimit: RateLimit;
  readonly #forwarded: readonly string[];
  readonly #mayExplain: boolean;
  readonly #tagKey: Buffer;
  readonly #tags = byteCache<string>(TAGS_MB, () => 0);

  constructor(runtime: IdentityRuntime, origins: Origins, { keys, subgraphUrl }: Sources) {
    const { settings, logger } = runtime;
    this.#origins = origins;
    this.#keys = keys;
    this.#proxies = new Proxies(settings.TRUSTED_PROXIES, logger);
    this.#tokens = new Tokens(runtime, new Introspection(runtime, subgraphUrl));
    this.#rateLimit = new RateLimit(runtime);
    this.#forwarded = forwardedNames(settings);
    this.#mayExplain = !isProduction(settings);
    // Replicas must agree on a tag, and a subgraph that knew the key could try every address: so the least shared secret.
    const secret = settings.GATEWAY_SECRET ?? settings.JWT_SECRET ?? settings.SUBGRAPH_SECRET ?? PROCESS_SECRET;
    this.#tagKey = deriveKey(secret, 'client tag');
  }

  addressOf(request: IncomingMessage): string {
    return this.#proxies.addressOf(request);
  }

  /** `given` stands in for the headers that a browser cannot set on a WebSocket. Never rejects: `admit` refuses. */
  async identify(request: IncomingMessage, given?: Headers): Promise<Client> {
    const headers: Headers = given ? { ...request.headers, ...given } : request.headers;
    const address = this.addressOf(request);
    const { cookie } = request.headers;
    const credentials = {
      authorization: headerValue(headers, 'authorization'),
      cookie: cookie !== undefined && this.#origins.mayUseCookie(request.headers) ? cookie : undefined,
    };
    const keyText = this.#keys.status === 'none' ? undefined : headerValue(headers, KEY_HEADER);
    const { key, refusal } = this.#findKey(keyText === undefined ? undefined : hash('sha256', keyText, 'hex'));
    const token = hasCredentials(credentials) ? tokenFrom(credentials) : undefined;
    const mayAsk = (): boolean => this.#rateLimit.hasRoom({ id: idOf(address, key), key });
    const verdict: Verdict = token && !refusal ? await this.#tokens.check(token, mayAsk) : {};
    const id = idOf(address, key, verdict.account);
    return {
      requestId: requestIdFrom(request.headers),
      address,
      credentials,
      isSignedIn: token !== undefined,
      principal: principalOf(verdict.listener, key, token !== undefined),
      outage: verdict.outage,
      key,
      refusal,
      id,
      tag: this.#tagOf(id),
      name: key?.name ?? headerValue(headers, 'apollographql-client-name') ?? 'unknown',
      version: headerValue(headers, 'apollographql-client-version') ?? '',
      forwarded: forwardedValues(this.#forwarded, headers),
      sharesViewerData: !key && !hasCredentials(credentials) && !request.headers['cache-control']?.includes('no-cache'),
      wantsExplanation: this.#mayExplain && request.headers[HEADER.explain] === '1',
    };
  }

  /**
   * Counts one operation, and adds to `headers` what is left of the limit. Rejects with a `Refusal` if the operation is
   * one too many, or the client's key is not good.
   */
  async admit(client: Client, headers?: string[]): Promise<void> {
    await this.#rateLimit.count(client, headers);
    if (client.refusal) throw client.refusal;
  }

  /** The client with its key checked again, and its token too if `checksToken`. A token that was bad stays bad. */
  async refresh(client: Client, checksToken: boolean): Promise<Client> {
    const { key, refusal } = this.#findKey(client.key?.hash);
    const token = tokenFrom(client.credentials);
    if (token && !(checksToken && (client.principal || client.outage))) return { ...client, key, refusal };
    const { listener, outage }: Verdict = token ? await this.#tokens.check(token, () => true) : {};
    return { ...client, key, refusal, outage, principal: principalOf(listener, key, token !== undefined) };
  }

  #findKey(keyHash: string | undefined): Pick<Client, 'key' | 'refusal'> {
    if (keyHash === undefined) return {};
    const key = this.#keys.find(keyHash);
    return key ? { key } : { refusal: this.#keys.status === 'pending' ? KEYS_PENDING : WRONG_KEY };
  }

  #tagOf(id: string): string {
    const known = this.#tags.get(id);
    if (known) return known;
    const tag = createHmac('sha256', this.#tagKey).update(id).digest('base64url').slice(0, TAG_LENGTH);
    this.#tags.set(id, tag);
    return tag;
  }
}
