import type { PersonModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { containsText, isNotDeleted, isRowId, searchKey } from './matching.ts';
import type { Db } from './tables.ts';

export const PERSON_COLUMNS = ['id', 'email', 'name', 'avatarUrl', 'isArtist', 'isSuspended', 'createdAt'] as const;

export type PersonRow = Omit<PersonModel, 'isAdmin'>;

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

  async update(id: string, changes: PersonChanges): Promise<PersonModel | undefined> {
    if (!isRowId(id) || Object.values(changes).every((value) => value === undefined)) return this.byId(id);
    const row = await this.#db
      .updateTable('people')
      .set({ ...changes, searchKey: changes.name && searchKey(changes.name) })
      .where('id', '=', id)
      .where(isNotDeleted('id'))
      .returning(PERSON_COLUMNS)
      .executeTakeFirst();
    return row && this.toModel(row);
  }

  toModel(row: PersonRow): PersonModel {
    return { ...row, isAdmin: this.#adminEmails.has(row.email) };
  }
}
