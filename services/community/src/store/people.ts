import type { Selectable } from 'kysely';
import type { PersonModel } from '../models.ts';
import { anyOf, containsText, searchKey } from './matching.ts';
import type { Db, Tables } from './tables.ts';

export interface PersonChanges {
  name?: string | undefined;
  avatarUrl?: string | null | undefined;
  isArtist?: boolean;
}

export class People {
  readonly #db: Db;
  readonly #adminEmails: ReadonlySet<string>;

  constructor(db: Db, adminEmails: readonly string[]) {
    this.#db = db;
    this.#adminEmails = new Set(adminEmails);
  }

  async byIds(ids: readonly string[]): Promise<PersonModel[]> {
    const rows = await this.#db.selectFrom('people').selectAll().where('id', '=', anyOf(ids)).execute();
    return rows.map((row) => this.#toModel(row));
  }

  /** The holders of those sessions that have not been ended. */
  async bySessions(sessionIds: readonly string[]): Promise<{ sessionId: string; person: PersonModel }[]> {
    const rows = await this.#db
      .selectFrom('sessions')
      .innerJoin('people', 'people.id', 'sessions.personId')
      .selectAll('people')
      .select('sessions.id as sessionId')
      .where('sessions.id', '=', anyOf(sessionIds))
      .execute();
    return rows.map(({ sessionId, ...row }) => ({ sessionId, person: this.#toModel(row) }));
  }

  async newest(limit: number, text?: string): Promise<PersonModel[]> {
    const matches = this.#db.selectFrom('people').selectAll().where(containsText(text));
    return (await matches.orderBy('seq', 'desc').limit(limit).execute()).map((row) => this.#toModel(row));
  }

  async update(id: string, changes: PersonChanges): Promise<PersonModel | undefined> {
    if (Object.values(changes).every((value) => value === undefined)) return (await this.byIds([id]))[0];
    const row = await this.#db
      .updateTable('people')
      .set({ ...changes, searchKey: changes.name && searchKey(changes.name) })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
    return row && this.#toModel(row);
  }

  /** Foreign keys take with it every session and all that the person wrote. */
  async delete({ id, email }: PersonModel): Promise<void> {
    await this.#db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('signInLinks').where('email', '=', email).execute();
      await transaction.deleteFrom('people').where('id', '=', id).execute();
    });
  }

  #toModel(row: Selectable<Tables['people']>): PersonModel {
    return { ...row, isAdmin: this.#adminEmails.has(row.email) };
  }
}
