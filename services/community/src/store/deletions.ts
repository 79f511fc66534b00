import { sql } from 'kysely';
import type { PersonModel } from '../models.ts';
import { markSuspended } from './suspensions.ts';
import type { Db } from './tables.ts';
import { NOW } from './time.ts';

/**
 * What a person writes, the column that says what each row was about, and how many rows one statement removes. Pins and
 * comments each publish an event, which a subscriber must have room for.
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

/** Entries go first: a batch of playlists could take a million with it. */
const ENTRY_BATCH = 20_000;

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

  /** Ends its tokens and links and erases its profile, which frees the address for a new account. A suspension stays. */
  endAccount({ id, email }: PersonModel): Promise<void> {
    return this.#db.transaction().execute(async (transaction) => {
      if (email) await transaction.deleteFrom('signInLinks').where('email', '=', email).execute();
      const erased = await transaction
        .updateTable('people')
        .set({ email: id, name: 'Deleted account', searchKey: '', avatarUrl: null })
        .where('id', '=', id)
        .returning('isSuspended')
        .executeTakeFirst();
      if (!erased) return;
      await transaction.deleteFrom('sessions').where('personId', '=', id).execute();
      const identities = await transaction
        .updateTable('identities')
        .set({ personId: null, accountEndedAt: NOW })
        .where('personId', '=', id)
        .returning('key')
        .execute();
      const waysIn = [...(email ? [email] : []), ...identities.map(({ key }) => key)];
      if (erased.isSuspended) await markSuspended(transaction, id, waysIn);
      await transaction
        .insertInto('pendingDeletions')
        .values({ personId: id })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    });
  }

  async pending(): Promise<string[]> {
    return (await this.#db.selectFrom('pendingDeletions').select('personId').execute()).map(({ personId }) => personId);
  }

  /** Removes one batch from each table, and the account's own row once nothing is left. Replicas may share the work. */
  async removeSome(personId: string): Promise<Removal> {
    const { numAffectedRows } = await sql`
      delete from playlist_entries where ctid = any(array(
        select ctid from playlist_entries where playlist_id in (select id from playlists where person_id = ${personId})
        limit ${ENTRY_BATCH} for update skip locked
      ))`.execute(this.#db);
    const removal: Removal = { subjects: new Map(), isComplete: Number(numAffectedRows) < ENTRY_BATCH };
    if (!removal.isComplete) return removal;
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
