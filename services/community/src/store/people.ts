import { randomUUID } from 'node:crypto';
import type { PersonModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { containsText, isNotDeleted, isRowId, searchKey } from './matching.ts';
import { forgetMarks } from './suspensions.ts';
import type { Db } from './tables.ts';

export const PERSON_COLUMNS = ['id', 'email', 'name', 'avatarUrl', 'isArtist', 'isSuspended', 'createdAt'] as const;

/** The column `email` is required and unique, so an account with no address holds its own id there. */
export type PersonRow = Omit<PersonModel, 'isAdmin' | 'email'> & { email: string };

export interface Profile {
  name: string;
  avatarUrl: string;
}

export interface PersonChanges {
  name?: string | undefined;
  avatarUrl?: string | null | undefined;
  isArtist?: boolean;
  isSuspended?: boolean;
}

export class People {
  readonly byId: Lookup<string, PersonModel | undefined>;
  readonly #db: Db;
  readonly #adminEmails: ReadonlySet<string>;

  constructor(db: Db, lookups: Lookups, adminEmails: readonly string[]) {
    this.#db = db;
    this.#adminEmails = new Set(adminEmails);
    this.byId = lookups.rowById(
      (id) => db.selectFrom('people').select(PERSON_COLUMNS).where('id', '=', id).where(isNotDeleted('id')),
      (row) => this.toModel(row),
    );
  }

  async newest(limit: number, text?: string): Promise<PersonModel[]> {
    const matches = this.#db.selectFrom('people').select(PERSON_COLUMNS).where(containsText(text));
    const rows = await matches.where(isNotDeleted('id')).orderBy('seq', 'desc').limit(limit).execute();
    return rows.map((row) => this.toModel(row));
  }

  /** The account with this address, which is opened with `profile` if there is none. With no address it is a new one. */
  async open(transaction: Db, address: string | undefined, profile: Profile): Promise<{ id: string; isNew: boolean }> {
    const newId = randomUUID();
    const email = address ?? newId;
    const { id } = await transaction
      .insertInto('people')
      .values({ id: newId, email, ...profile, searchKey: searchKey(profile.name) })
      // Changes nothing, but unlike `do nothing` it returns the row that is there.
      .onConflict((conflict) => conflict.column('email').doUpdateSet({ email }))
      .returning('id')
      .executeTakeFirstOrThrow();
    return { id, isNew: id === newId };
  }

  async update(id: string, changes: PersonChanges): Promise<PersonModel | undefined> {
    if (!isRowId(id) || Object.values(changes).every((value) => value === undefined)) return this.byId(id);
    const row = await this.#db
      .updateTable('people')
      .set({ ...changes, searchKey: changes.name && searchKey(changes.name) })
      .where('id', '=', id)
      .where(isNotDeleted('id'))
      .returning(PERSON_COLUMNS)
      .executeTakeFirst();
    if (row && changes.isSuspended === false) await forgetMarks(this.#db, id);
    return row && this.toModel(row);
  }

  toModel(row: PersonRow): PersonModel {
    return { ...row, email: row.email === row.id ? null : row.email, isAdmin: this.#adminEmails.has(row.email) };
  }
}
