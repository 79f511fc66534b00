import { HEADER, headerValue, networkOf, PublicError, tokenFrom } from '@backline/service';
import type { IncomingRequest } from '@backline/service/subgraph';
import type { PersonModel } from '../models.ts';
import { accountSuspended, tokenRefused } from '../store/errors.ts';
import type { Store } from '../store/index.ts';
import type { WriteKind } from '../store/write-rates.ts';
import type { Accounts } from './accounts.ts';
import type { Token, Tokens } from './tokens.ts';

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
  readonly #tokens: Tokens;
  readonly #store: Store;
  readonly #token: string | undefined;
  #verified: Promise<Token | undefined> | undefined;
  #person: Promise<PersonModel> | undefined;

  constructor(request: IncomingRequest, accounts: Accounts, tokens: Tokens, store: Store) {
    this.#request = request;
    this.#accounts = accounts;
    this.#tokens = tokens;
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

  /**
   * Whom the token names, though its session may have ended. Show nothing read for them until `person` has resolved,
   * which also reports any failure to find out.
   */
  claimedId(): Promise<string | undefined> {
    return this.#verify()
      .then(async (token) => token && (token.personId ?? (await this.person()).id))
      .catch(() => undefined);
  }

  /** Reads the viewer's own data in the statement that checks their session. Null when signed out. */
  own<Value>(read: (personId: string) => Promise<Value>): Promise<Value | null> | null {
    if (!this.hasToken) return null;
    const value = this.claimedId().then((id) => (id ? read(id) : null));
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

  /** Someone who may write, with this write counted. */
  async writer(kind: WriteKind): Promise<PersonModel> {
    notSuspended(await this.person());
    return this.counted(kind);
  }

  /** The viewer, suspended or not, with a write counted. The count is by address, so a new account does not reset it. */
  async counted(kind: WriteKind): Promise<PersonModel> {
    const person = await this.person();
    await this.#store.writeRates.count(kind, person.email ?? person.id);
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
    await (await this.#verify())?.end();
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

  #verify(): Promise<Token | undefined> {
    this.#verified ??= this.#token ? this.#tokens.verify(this.#token) : Promise.resolve(undefined);
    return this.#verified;
  }

  async #checkSession(): Promise<PersonModel> {
    if (!this.hasToken) throw new PublicError('UNAUTHENTICATED', 'Sign in to do this.');
    const person = await (await this.#verify())?.holder();
    if (!person) throw tokenRefused();
    return person;
  }
}
