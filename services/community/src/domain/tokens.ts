import { verifyToken } from '@backline/service';
import type { OidcVerifier } from '@backline/service/identity';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { PersonModel } from '../models.ts';
import type { IssuerToken } from '../store/identities.ts';
import type { Store } from '../store/index.ts';
import { isRowId } from '../store/matching.ts';
import type { Accounts } from './accounts.ts';

const REMEMBERED_SIGNATURES = 10_000;

/** A token that does not say when it was issued may be from before any deletion. */
const issueTime = z.object({ iat: z.number().transform(Math.floor).pipe(z.int()).catch(0) });

/** A token whose signature is good, ours or the issuer's. Whether it still stands is asked of the database every time. */
export interface Token {
  /** Ours name their account. An issuer's does not. */
  personId?: string;
  /** What the issuer granted. */
  scopes: readonly string[];
  expiresAt: Date;
  /** Nobody, once it has been signed out or its account deleted. */
  holder(): Promise<PersonModel | undefined>;
  end(): Promise<void>;
}

interface TokenSettings {
  JWT_SECRET: string;
  JWT_SECRET_PREVIOUS?: string | undefined;
}

export class Tokens {
  readonly #settings: TokenSettings;
  readonly #store: Store;
  readonly #accounts: Accounts;
  readonly #oidc: OidcVerifier | undefined;
  /** Spares checking one of our signatures twice. An issuer's is checked each time, as its key may be withdrawn. */
  readonly #verified = new LRUCache<string, Token>({ max: REMEMBERED_SIGNATURES });

  constructor(settings: TokenSettings, store: Store, accounts: Accounts, oidc: OidcVerifier | undefined) {
    this.#settings = settings;
    this.#store = store;
    this.#accounts = accounts;
    this.#oidc = oidc;
  }

  /** Undefined for a token that is forged or has expired. */
  async verify(text: string): Promise<Token | undefined> {
    const token =
      this.#verified.get(text) ?? (await (this.#oidc?.isIssuerOf(text) ? this.#issuers(text) : this.#ours(text)));
    return token && token.expiresAt.getTime() > Date.now() ? token : undefined;
  }

  async #ours(text: string): Promise<Token | undefined> {
    const claims = await verifyToken(text, this.#settings.JWT_SECRET, this.#settings.JWT_SECRET_PREVIOUS);
    if (!claims || !isRowId(claims.personId)) return undefined;
    const { personId, sessionId, expiresAt } = claims;
    const { sessions } = this.#store;
    const token: Token = {
      personId,
      scopes: [],
      expiresAt,
      holder: () => sessions.holder(sessionId).then((person) => (person?.id === personId ? person : undefined)),
      end: () => sessions.end(sessionId),
    };
    this.#verified.set(text, token);
    return token;
  }

  async #issuers(text: string): Promise<Token | undefined> {
    const identity = await this.#oidc?.verify(text);
    if (!identity) return undefined;
    const { scopes, expiresAt } = identity;
    const [header, payload = ''] = text.split('.');
    const { iat: issuedAt } = issueTime.parse(JSON.parse(Buffer.from(payload, 'base64url').toString()));
    const stored: IssuerToken = { identity, signedPart: `${header}.${payload}`, issuedAt, expiresAt };
    const { identities, people } = this.#store;
    return {
      scopes,
      expiresAt,
      holder: async () => {
        const { isEnded, person } = await identities.standingOf(stored);
        return isEnded ? undefined : (person ?? people.byId(await this.#accounts.accountOf(identity)));
      },
      end: () => identities.endToken(stored),
    };
  }
}
