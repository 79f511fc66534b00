import { randomBytes } from 'node:crypto';
import {
  invalidateCacheTags,
  PublicError,
  signToken,
  TOKEN_COOKIE,
  type TokenClaims,
  verifyToken,
} from '@backline/service';
import { LRUCache } from 'lru-cache';
import type { Mailer } from '../clients/mailer.ts';
import type { PersonModel } from '../models.ts';
import type { Store } from '../store/index.ts';
import { LINK_MINUTES, SESSION_SECONDS } from '../store/sessions.ts';
import { EVERYTHING, outdatedByDeletion } from './cache-tags.ts';
import { defaultProfile } from './default-profile.ts';

const REMEMBERED_SIGNATURES = 10_000;

interface AccountSettings {
  JWT_SECRET: string;
  JWT_SECRET_PREVIOUS?: string | undefined;
  APP_URL?: string | undefined;
}

/** From an address to a mailed link, from the link to a token, and at last to the account's deletion. */
export class Accounts {
  readonly #settings: AccountSettings;
  readonly #store: Store;
  readonly #mailer: Mailer;
  /** Spares checking a signature twice. Whether its session stands is asked of the database every time. */
  readonly #verified = new LRUCache<string, TokenClaims>({ max: REMEMBERED_SIGNATURES });

  constructor(settings: AccountSettings, store: Store, mailer: Mailer) {
    this.#settings = settings;
    this.#store = store;
    this.#mailer = mailer;
  }

  get linksAreMailed(): boolean {
    return this.#mailer.sendsMail;
  }

  async mailLink(email: string, client: string): Promise<void> {
    const link = { email, token: randomBytes(32).toString('base64url') };
    await this.#store.sessions.addLink(link, client);
    const url = `${this.#settings.APP_URL ?? ''}/verify?token=${link.token}`;
    await this.#mailer.send({ email, url, minutes: LINK_MINUTES }, () => this.#store.sessions.withdrawLink(link));
  }

  async tradeLink(linkToken: string): Promise<string> {
    const claims = await this.#store.sessions.start(linkToken, defaultProfile());
    if (claims) return signToken(claims, this.#settings.JWT_SECRET);
    throw new PublicError('UNAUTHENTICATED', 'This sign-in link is wrong, used or expired. Ask for a new one.');
  }

  /** What a token says, if we signed it and it has not expired. */
  async claimsOf(token: string): Promise<TokenClaims | undefined> {
    let claims = this.#verified.get(token);
    if (!claims) {
      claims = await verifyToken(token, this.#settings.JWT_SECRET, this.#settings.JWT_SECRET_PREVIOUS);
      if (claims) this.#verified.set(token, claims);
    }
    return claims && claims.expiresAt.getTime() > Date.now() ? claims : undefined;
  }

  /** One round of removal clears an ordinary account. The sweeper takes over a larger one, or after a failure. */
  async delete(person: PersonModel): Promise<void> {
    const { deletions, sweeper } = this.#store;
    await deletions.endAccount(person);
    const removal = await deletions.removeSome(person.id).catch(() => undefined);
    if (!removal?.isComplete) sweeper.wake();
    invalidateCacheTags(...(removal ? outdatedByDeletion(person.id, removal) : [EVERYTHING]));
  }

  /** A `Set-Cookie` value that keeps the token or, given none, removes it. */
  cookie(token = ''): string {
    const secure = /^https:/i.test(this.#settings.APP_URL ?? '') ? '; Secure' : '';
    return `${TOKEN_COOKIE}=${token}; Max-Age=${token ? SESSION_SECONDS : 0}; Path=/; HttpOnly; SameSite=Strict${secure}`;
  }
}
