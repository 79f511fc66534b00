import { randomBytes } from 'node:crypto';
import { PublicError, signToken, TOKEN_COOKIE, type TokenClaims, verifyToken } from '@backline/service';
import { LRUCache } from 'lru-cache';
import type { SendLink } from '../clients/mailer.ts';
import type { CommunityRuntime } from '../config.ts';
import type { Loaders } from '../loaders.ts';
import type { PersonModel } from '../models.ts';
import type { Store } from '../store/index.ts';
import { SESSION_SECONDS } from '../store/sessions.ts';
import { defaultProfile } from './default-profile.ts';
import { tokenRefused } from './errors.ts';

const REMEMBERED_SIGNATURES = 10_000;

export interface Session {
  id: string;
  person: PersonModel;
}

/** From an address to a mailed link, from the link to a token, and from the token to a person. */
export class Accounts {
  readonly #settings: CommunityRuntime['settings'];
  readonly #store: Store;
  readonly #loaders: Loaders;
  readonly #sendLink: SendLink;
  /** Spares checking a signature twice. Whether its session stands is asked of the database every time. */
  readonly #verified = new LRUCache<string, TokenClaims>({ max: REMEMBERED_SIGNATURES });

  constructor({ settings }: CommunityRuntime, store: Store, loaders: Loaders, sendLink: SendLink) {
    this.#settings = settings;
    this.#store = store;
    this.#loaders = loaders;
    this.#sendLink = sendLink;
  }

  async mailLink(email: string, client: string): Promise<void> {
    const link = { email, token: randomBytes(32).toString('base64url') };
    await this.#store.sessions.addLink(link, client);
    try {
      await this.#sendLink(link);
    } catch (error) {
      await this.#store.sessions.withdrawLink(link);
      throw error;
    }
  }

  async tradeLink(linkToken: string): Promise<string> {
    const claims = await this.#store.sessions.start(linkToken, defaultProfile());
    if (claims) return signToken(claims, this.#settings.JWT_SECRET);
    throw new PublicError('UNAUTHENTICATED', 'This sign-in link is wrong, used or expired. Ask for a new one.');
  }

  async sessionOf(token: string): Promise<Session> {
    const claims = this.#verified.get(token) ?? (await verifyToken(token, this.#settings.JWT_SECRET));
    if (!claims || claims.expiresAt.getTime() <= Date.now()) throw tokenRefused();
    this.#verified.set(token, claims);
    const person = (await this.#loaders.session.load(claims.sessionId))?.person;
    if (person?.id !== claims.personId) throw tokenRefused();
    return { id: claims.sessionId, person };
  }

  /** A `Set-Cookie` value that keeps the token or, given none, removes it. */
  cookie(token = ''): string {
    const secure = /^https:/i.test(this.#settings.APP_URL ?? '') ? '; Secure' : '';
    return `${TOKEN_COOKIE}=${token}; Max-Age=${token ? SESSION_SECONDS : 0}; Path=/; HttpOnly; SameSite=Strict${secure}`;
  }
}
