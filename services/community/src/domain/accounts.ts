import { randomBytes } from 'node:crypto';
import { invalidateCacheTags, PublicError, signToken, TOKEN_COOKIE } from '@backline/service';
import type { Mailer } from '../clients/mailer.ts';
import type { Identity, PersonModel } from '../models.ts';
import type { Store } from '../store/index.ts';
import { LINK_MINUTES, SESSION_SECONDS } from '../store/sessions.ts';
import { EVERYTHING, outdatedByDeletion } from './cache-tags.ts';
import { defaultProfile } from './default-profile.ts';
import { trustedAddress } from './email-address.ts';

interface AccountSettings {
  JWT_SECRET: string;
  APP_URL?: string | undefined;
}

/** From a mailed link or an issuer's word to an account and its token, and at last to the account's deletion. */
export class Accounts {
  readonly #settings: AccountSettings;
  readonly #store: Store;
  readonly #mailer: Mailer;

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

  /** The id of an identity's account, which is opened or joined at first sight. */
  accountOf(identity: Identity): Promise<string> {
    return this.#store.identities.account(identity, trustedAddress(identity.verifiedEmail), defaultProfile());
  }

  /** An issuer's access tokens often tell no address, so the account that one opened may only now learn it. */
  async signInAs(identity: Identity): Promise<string> {
    const { identities, sessions } = this.#store;
    const [personId, address] = [await this.accountOf(identity), trustedAddress(identity.verifiedEmail)];
    if (address) await identities.offerAddress(personId, address);
    return signToken(await sessions.startFor(personId), this.#settings.JWT_SECRET);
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
