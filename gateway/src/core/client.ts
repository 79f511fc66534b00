import type { Principal } from '@backline/service/identity';
import type { GraphQLFormattedError } from 'graphql';
import type { Refusal } from './errors.ts';

export type Credentials = Readonly<{ authorization?: string | undefined; cookie?: string | undefined }>;

/** What a partner's server or an app sends in `x-api-key`, as the registry describes it. */
export interface ClientKey {
  readonly name: string;
  /** The SHA-256 of the key, in hex. */
  readonly hash: string;
  readonly scopes: readonly string[];
  readonly ratePerMinute?: number | undefined;
  /** The fraction of each upstream's budget that it may spend. */
  readonly budgetShare?: number | undefined;
  readonly maxCost?: number | undefined;
  readonly isExemptFromSafelist: boolean;
}

export interface ClientKeys {
  /** `pending` until a registry's first list has come, and `none` if nothing issues keys for this gateway. */
  readonly status: 'loaded' | 'pending' | 'none';
  find(hash: string): ClientKey | undefined;
}

/** Who is asking. It is worked out once, and every step uses the result. */
export interface Client {
  readonly requestId: string;
  readonly address: string;
  readonly credentials: Credentials;
  /** It sent a token, good or bad. */
  readonly isSignedIn: boolean;
  /** The listener of a good token, or a key that came with no token. */
  readonly principal?: Principal | undefined;
  /** Its token may be good, but whoever could say so is down. It has no principal meanwhile, and this is why. */
  readonly outage?: GraphQLFormattedError | undefined;
  readonly key?: ClientKey | undefined;
  /** Why it is served nothing: it sent a key that is not known to be good. */
  readonly refusal?: Refusal | undefined;
  /** Whose limits apply: the key, or else the account, or else the address's network. Many people may use one key. */
  readonly id: string;
  /** Stands for `id` at subgraphs, which cannot turn it back. */
  readonly tag: string;
  /** Its key's name, or else what it calls itself. For metrics and usage reports, like `version`. */
  readonly name: string;
  readonly version: string;
  /** Those of FORWARD_HEADERS that it sent, by their names in lower case. */
  readonly forwarded: Readonly<Record<string, string>>;
  /** Whether it may be given what a viewer subgraph told another signed-out client a moment ago. */
  readonly sharesViewerData: boolean;
  readonly wantsExplanation: boolean;
}

export function hasCredentials({ authorization, cookie }: Credentials): boolean {
  return Boolean(authorization || cookie);
}

/** Whether a viewer subgraph is told of nobody. */
export function isAnonymous({ credentials, principal }: Pick<Client, 'credentials' | 'principal'>): boolean {
  return principal === undefined && !hasCredentials(credentials);
}
