import { hash } from 'node:crypto';
import { PublicError, type TokenClaims } from '@backline/service';
import type { PersonModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { PERSON_COLUMNS, type People, type Profile } from './people.ts';
import type { Allowance, RateLimits } from './rate-limits.ts';
import { resumeSuspension } from './suspensions.ts';
import type { Db } from './tables.ts';
import { NOW, secondsFromNow } from './time.ts';

export const LINK_MINUTES = 5;
export const SESSION_SECONDS = 30 * 24 * 3600;
const SENDS_PER_ADDRESS: Allowance = { name: 'address', uses: 5, windowSeconds: 15 * 60 };
const SENDS_PER_CLIENT: Allowance = { name: 'client', uses: 30, windowSeconds: 15 * 60 };
const ISSUER_SIGN_INS: Allowance = { ...SENDS_PER_CLIENT, name: 'issuer' };

export interface Link {
  token: string;
  email: string;
}

function hashOf(token: string): Buffer {
  return hash('sha256', token, 'buffer');
}

/** Sign-in links, and the sessions that they are traded for. */
export class Sessions {
  /** Who holds a session, unless it has been ended. */
  readonly holder: Lookup<string, PersonModel | undefined>;
  readonly #db: Db;
  readonly #limits: RateLimits;
  readonly #people: People;

  constructor(db: Db, lookups: Lookups, limits: RateLimits, people: People) {
    this.holder = lookups.rowById(
      (id) =>
        db
          .selectFrom('people')
          .select(PERSON_COLUMNS)
          .where('id', '=', db.selectFrom('sessions').select('personId').where('id', '=', id)),
      (row) => people.toModel(row),
    );
    this.#db = db;
    this.#limits = limits;
    this.#people = people;
  }

  /** Never looks at accounts, so neither its answer nor its timing says whether the address has one. */
  addLink({ token, email }: Link, client: string): Promise<void> {
    return this.#db.transaction().execute(async (transaction) => {
      await this.#count(transaction, SENDS_PER_CLIENT, client, 'Sign-in links', 'client');
      await this.#count(transaction, SENDS_PER_ADDRESS, email, 'Sign-in links', 'address');
      const expiresAt = secondsFromNow(LINK_MINUTES * 60);
      await transaction
        .insertInto('signInLinks')
        .values({ tokenHash: hashOf(token), email, expiresAt })
        .execute();
    });
  }

  /** For a link that certainly was not mailed, so that an outage of the mail server locks no address out. */
  async withdrawLink({ token, email }: Link): Promise<void> {
    await this.#db.deleteFrom('signInLinks').where('tokenHash', '=', hashOf(token)).execute();
    await this.#limits.giveBack(this.#db, SENDS_PER_ADDRESS, email);
  }

  /** Uses up a link and starts a session, opening an account with `profile` if the address has none. */
  start(token: string, profile: Profile): Promise<TokenClaims | undefined> {
    return this.#db.transaction().execute(async (transaction) => {
      const link = await transaction
        .deleteFrom('signInLinks')
        .where('tokenHash', '=', hashOf(token))
        .where('expiresAt', '>', NOW)
        .returning('email')
        .executeTakeFirst();
      if (!link) return undefined;
      const { id, isNew } = await this.#people.open(transaction, link.email, profile);
      if (isNew) await resumeSuspension(transaction, id, [link.email]);
      return this.startFor(id, transaction);
    });
  }

  startFor(personId: string, db = this.#db): Promise<TokenClaims> {
    return db
      .insertInto('sessions')
      .values({ personId, expiresAt: secondsFromNow(SESSION_SECONDS) })
      .returning(['id as sessionId', 'personId', 'expiresAt'])
      .executeTakeFirstOrThrow();
  }

  async end(sessionId: string): Promise<void> {
    await this.#db.deleteFrom('sessions').where('id', '=', sessionId).execute();
  }

  /** Each costs the issuer a call, whoever makes it up. */
  countIssuerSignIn(client: string): Promise<void> {
    return this.#count(this.#db, ISSUER_SIGN_INS, client, 'Sign-ins', 'client');
  }

  async #count(transaction: Db, allowance: Allowance, holder: string, things: string, per: string): Promise<void> {
    if (await this.#limits.take(transaction, allowance, holder)) return;
    const { uses, windowSeconds } = allowance;
    const message = `${things} are limited to ${uses} per ${per} in ${windowSeconds / 60} minutes.`;
    const retryAfterSeconds = await this.#limits.secondsUntilNext(transaction, allowance, holder);
    // Elsewhere `limit` names a setting. These limits have none, and clients already read the number.
    throw new PublicError('RATE_LIMITED', message, { limit: uses, retryAfterSeconds });
  }
}
