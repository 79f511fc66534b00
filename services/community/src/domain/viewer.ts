import { HEADER, headerValue, networkOf, PublicError, tokenFrom } from '@backline/service';
import type { IncomingRequest } from '@backline/service/subgraph';
import type { PersonModel } from '../models.ts';
import type { Accounts, Session } from './accounts.ts';
import { forbidden, signInNeeded } from './errors.ts';

/** Who is asking, as their token proves. It is checked only when a field needs to know. */
export class Viewer {
  readonly #request: IncomingRequest;
  readonly #accounts: Accounts;
  readonly #token: string | undefined;
  #session: Promise<Session> | undefined;

  constructor(request: IncomingRequest, accounts: Accounts) {
    this.#request = request;
    this.#accounts = accounts;
    this.#token = tokenFrom(request.headers);
  }

  get client(): string {
    return networkOf(headerValue(this.#request.headers, HEADER.clientAddress) ?? 'unknown');
  }

  async session(): Promise<Session> {
    if (!this.#token) throw signInNeeded();
    this.#session ??= this.#accounts.sessionOf(this.#token);
    return this.#session;
  }

  async person(): Promise<PersonModel> {
    return (await this.session()).person;
  }

  async admin(): Promise<PersonModel> {
    const person = await this.person();
    if (!person.isAdmin) throw forbidden('an admin');
    return person;
  }

  /** Nobody when there is no token. A bad one is an error. */
  async personIfSignedIn(): Promise<PersonModel | undefined> {
    return this.#token ? this.person() : undefined;
  }

  /** For fields that are open to anyone, where a bad token is as good as none. */
  async idIfKnown(): Promise<string | undefined> {
    try {
      return (await this.personIfSignedIn())?.id;
    } catch (error) {
      if (error instanceof PublicError && error.code === 'UNAUTHENTICATED') return undefined;
      throw error;
    }
  }

  /** Makes the request's later fields check the token again. */
  forget(): void {
    this.#session = undefined;
  }

  setCookie(token: string): void {
    this.#request.setReplyHeader('set-cookie', this.#accounts.cookie(token));
  }

  clearCookie(): void {
    this.#request.setReplyHeader('set-cookie', this.#accounts.cookie());
  }
}
