import { sql } from 'kysely';
import type { PersonModel } from '../models.ts';
import type { Db } from './tables.ts';

/**
 * What a person writes, the column that says what each row was about, and how many rows one statement removes. Pins and
 * comments each publish an event, which a subscriber must have room for, and a playlist takes its entries with it.
 */
const WRITINGS = {
  pins: { about: 'id', batch: 500 },
  comments: { about: 'song_id', batch: 500 },
  descriptions: { about: 'song_id', batch: 2000 },
  playlists: { about: 'id', batch: 100 },
  likes: { about: 'song_id', batch: 2000 },
  follows: { about: 'artist_id', batch: 2000 },
  tags: { about: 'song_id', batch: 2000 },
} as const;

export type Writing = keyof typeof WRITINGS;

export interface Removal {
  /** For each table, the ids of the pins, playlists, songs or artists that the removed rows were about. */
  subjects: Map<Writing, string[]>;
  isComplete: boolean;
}

/** An account ends in one short transaction. What it wrote is hidden from then on, and removed a batch at a time. */
export class Deletions {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Ends its tokens and links and erases its profile, which frees the address for a new account. */
  endAccount({ id, email }: PersonModel): Promise<void> {
    return this.#db.transaction().execute(async (transaction) => {
      await transaction.deleteFrom('signInLinks').where('email', '=', email).execute();
      const erased = await transaction
        .updateTable('people')
        .set({ email: id, name: 'Deleted account', searchKey: '', avatarUrl: null })
        .where('id', '=', id)
        .where('email', '=', email)
        .executeTakeFirst();
      if (erased.numUpdatedRows === 0n) return;
      await transaction.deleteFrom('sessions').where('personId', '=', id).execute();
      await transaction.insertInto('pendingDeletions').values({ personId: id }).execute();
    });
  }

  async pending(): Promise<string[]> {
    return (await this.#db.selectFrom('pendingDeletions').select('personId').execute()).map(({ personId }) => personId);
  }

  /** Removes one batch from each table, and the account's own row once nothing is left. Replicas may share the work. */
  async removeSome(personId: string): Promise<Removal> {
    const removal: Removal = { subjects: new Map(), isComplete: true };
    for (const [name, { about, batch }] of Object.entries(WRITINGS)) {
      const table = sql.table(name);
      const { rows } = await sql<{ subject: string }>`
        delete from ${table} where ctid = any(array(
          select ctid from ${table} where person_id = ${personId} limit ${batch} for update skip locked
        )) returning ${sql.ref(about)} as subject`.execute(this.#db);
      removal.subjects.set(name as Writing, [...new Set(rows.map(({ subject }) => subject))]);
      removal.isComplete &&= rows.length < batch;
    }
    if (removal.isComplete) await this.#db.deleteFrom('people').where('id', '=', personId).execute();
    return removal;
  }
}
