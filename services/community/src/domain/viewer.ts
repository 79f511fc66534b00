import { HEADER, headerValue, networkOf, PublicError, type TokenClaims, tokenFrom } from '@backline/service';
import type { IncomingRequest } from '@backline/service/subgraph';
import type { PersonModel } from '../models.ts';
import { accountSuspended, tokenRefused } from '../store/errors.ts';
import type { Store } from '../store/index.ts';
import { isRowId } from '../store/matching.ts';
import type { WriteKind } from '../store/write-rates.ts';
import type { Accounts } from './accounts.ts';

export function forbidden(whoMay: string): PublicError {
  return new PublicError('FORBIDDEN', `Only ${whoMay} may do this.`);
}

function notSuspended(person: PersonModel): PersonModel {
  if (person.isSuspended) throw accountSuspended();
  return person;
}

/** Who is asking, as their token proves. Its session is checked only when a field needs to know. */
export class Viewer {
  readonly #request: IncomingRequest;
  readonly #accounts: Accounts;
  readonly #store: Store;
  readonly #token: string | undefined;
  #claims: Promise<TokenClaims | undefined> | undefined;
  #person: Promise<PersonModel> | undefined;

  constructor(request: IncomingRequest, accounts: Accounts, store: Store) {
    this.#request = request;
    this.#accounts = accounts;
    this.#store = store;
    this.#token = tokenFrom(request.headers);
  }

  get hasToken(): boolean {
    return this.#token !== undefined;
  }

  get client(): string {
    return networkOf(headerValue(this.#request.headers, HEADER.clientAddress) ?? 'unknown');
  }

  person(): Promise<PersonModel> {
    this.#person ??= this.#checkSession();
    return this.#person;
  }

  /** Nobody when there is no token. A bad one is an error. */
  personIfSignedIn(): Promise<PersonModel> | undefined {
    return this.hasToken ? this.person() : undefined;
  }

  /** For fields that are open to anyone, where a bad token is as good as none. */
  async personIfKnown(): Promise<PersonModel | undefined> {
    try {
      return await this.personIfSignedIn();
    } catch (error) {
      if (error instanceof PublicError && error.code === 'UNAUTHENTICATED') return undefined;
      throw error;
    }
  }

  async idIfKnown(): Promise<string | undefined> {
    return (await this.personIfKnown())?.id;
  }

  /** Whom the token names, though its session may have ended. Show nothing read for them until `person` has resolved. */
  async claimedId(): Promise<string | undefined> {
    return (await this.#verify())?.personId;
  }

  /** Reads the viewer's own data in the statement that checks their session. Null when signed out. */
  own<Value>(read: (personId: string) => Promise<Value>): Promise<Value> | null {
    if (!this.hasToken) return null;
    const value = this.#verify().then((claims) => (claims ? read(claims.personId) : Promise.reject(tokenRefused())));
    return Promise.all([value, this.person()]).then(([own]) => own);
  }

  async admin(): Promise<PersonModel> {
    const person = await this.person();
    if (!person.isAdmin) throw forbidden('an admin');
    return person;
  }

  /** An admin who may write. Moderation has no rate. */
  async moderator(): Promise<PersonModel> {
    return notSuspended(await this.admin());
  }

  /** Someone who may write, with this write counted. The count is by address, so a new account does not reset it. */
  async writer(kind: WriteKind): Promise<PersonModel> {
    const person = notSuspended(await this.person());
    await this.#store.writeRates.count(kind, person.email);
    return person;
  }

  /** The account or, signed out, the client, with this listen counted. */
  async listener(): Promise<string> {
    if (await this.personIfKnown()) return (await this.writer('listens')).id;
    await this.#store.writeRates.count('listens', this.client);
    return this.client;
  }

  async signOut(): Promise<void> {
    await this.person();
    const claims = await this.#verify();
    if (claims) await this.#store.sessions.end(claims.sessionId);
    this.forget();
  }

  /** Makes the request's later fields check the session again. */
  forget(): void {
    this.#person = undefined;
  }

  setCookie(token: string): void {
    this.#request.setReplyHeader('set-cookie', this.#accounts.cookie(token));
  }

  clearCookie(): void {
    this.#request.setReplyHeader('set-cookie', this.#accounts.cookie());
  }

  #verify(): Promise<TokenClaims | undefined> {
    this.#claims ??= this.#token
      ? this.#accounts.claimsOf(this.#token).then((claims) => (isRowId(claims?.personId) ? claims : undefined))
      : Promise.resolve(undefined);
    return this.#claims;
  }

  async #checkSession(): Promise<PersonModel> {
    if (!this.hasToken) throw new PublicError('UNAUTHENTICATED', 'Sign in to do this.');
    const claims = await this.#verify();
    const person = claims && (await this.#store.sessions.holder(claims.sessionId));
    if (!person || person.id !== claims.personId) throw tokenRefused();
    return person;
  }
}
