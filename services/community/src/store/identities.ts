import { hash } from 'node:crypto';
import { sql } from 'kysely';
import type { Identity, PersonModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { isNotDeleted } from './matching.ts';
import { PERSON_COLUMNS, type People, type PersonRow, type Profile } from './people.ts';
import { resumeSuspension } from './suspensions.ts';
import type { Db } from './tables.ts';

/** An issuer's token that has been verified. */
export interface IssuerToken {
  identity: Identity;
  /** Its header and claims. A signature can be written in several ways, so it is no part of what names a token. */
  signedPart: string;
  /** In seconds, as a token has it. */
  issuedAt: number;
  expiresAt: Date;
}

interface Standing {
  /** Whether the token was signed out, or was issued to an account that has since been deleted. */
  isEnded: boolean;
  person: PersonModel | undefined;
}

function keyOf({ issuer, subject }: Identity): Buffer {
  return hash('sha256', JSON.stringify([issuer, subject]), 'buffer');
}

/** Which account each subject at an issuer has, and which of the issuer's tokens no longer count. */
export class Identities {
  readonly #db: Db;
  readonly #people: People;
  readonly #standing: Lookup<{ identity: string; token: string; issuedAt: number }, Standing[]>;

  constructor(db: Db, lookups: Lookups, people: People) {
    this.#db = db;
    this.#people = people;
    const person = db
      .selectFrom('people')
      .select(PERSON_COLUMNS)
      .where('id', '=', sql<string>`identities.person_id`)
      .where(isNotDeleted('id'));
    this.#standing = lookups.rows(
      { identity: 'text', token: 'text', issuedAt: 'bigint' },
      ({ identity, token, issuedAt }) => sql<{ isEnded: boolean; person: PersonRow | null }>`(
        select (select to_json(person) from ${person} as person) as person,
          coalesce(extract(epoch from account_ended_at) >= ${issuedAt}, false)
            or (select true from ended_tokens where key = decode(${token}, 'hex')) is not null as is_ended
        from identities where key = decode(${identity}, 'hex'))`,
      (row) => ({ isEnded: row.isEnded, person: row.person ? people.toModel(row.person) : undefined }),
    );
  }

  async standingOf({ identity, signedPart, issuedAt }: IssuerToken): Promise<Standing> {
    const key = { identity: keyOf(identity).toString('hex'), token: hash('sha256', signedPart), issuedAt };
    return (await this.#standing(key))[0] ?? { isEnded: false, person: undefined };
  }

  async endToken({ signedPart, expiresAt }: IssuerToken): Promise<void> {
    await this.#db
      .insertInto('endedTokens')
      .values({ key: hash('sha256', signedPart, 'buffer'), expiresAt })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /** The id of an identity's account. At first sight it joins the one with `address`, or else opens one with `profile`. */
  account(identity: Identity, address: string | undefined, profile: Profile): Promise<string> {
    const key = keyOf(identity);
    return this.#db.transaction().execute(async (transaction) => {
      // The row's lock puts first sights that race in line.
      const { personId } = await transaction
        .insertInto('identities')
        .values({ key })
        .onConflict((conflict) => conflict.column('key').doUpdateSet({ key }))
        .returning('personId')
        .executeTakeFirstOrThrow();
      if (personId) return personId;
      const { id, isNew } = await this.#people.open(transaction, address, profile);
      await transaction.updateTable('identities').set({ personId: id }).where('key', '=', key).execute();
      if (isNew) await resumeSuspension(transaction, id, address ? [key, address] : [key]);
      return id;
    });
  }

  /** Gives an account with no address this one, unless another account has it. */
  offerAddress(personId: string, address: string): Promise<void> {
    return this.#db.transaction().execute(async (transaction) => {
      const holder = transaction.selectFrom('people').select('id').where('email', '=', address);
      const { numUpdatedRows } = await transaction
        .updateTable('people')
        .set({ email: address })
        .where('id', '=', personId)
        .where('email', '=', personId)
        .where(isNotDeleted('id'))
        .where(({ not, exists }) => not(exists(holder)))
        .executeTakeFirst();
      if (numUpdatedRows > 0) await resumeSuspension(transaction, personId, [address]);
    });
  }
}
