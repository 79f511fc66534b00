import { sql } from 'kysely';
import type { Like, PersonModel } from '../models.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

export class Likes {
  readonly exists: Lookup<{ personId: string; songId: string }, boolean>;
  readonly count: Lookup<{ songId: string }, number>;
  readonly ofPerson: Lookup<Page & { personId: string }, Like[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    // Not `exists`, for which the planner may hash the whole table.
    this.exists = lookups.value(
      { personId: 'uuid', songId: 'text' },
      ({ personId, songId }) =>
        sql<boolean>`coalesce((select true from likes where person_id = ${personId} and song_id = ${songId}), false)`,
    );
    this.count = lookups.value(
      { songId: 'text' },
      ({ songId }) => sql<number>`coalesce((select likes from song_totals where song_id = ${songId}), 0)`,
    );
    const likes = db.selectFrom('likes').select(['songId', 'seq']).orderBy('seq', 'desc');
    this.ofPerson = lookups.rows({ personId: 'uuid', ...PAGE }, ({ personId, before, limit }) =>
      likes.where('personId', '=', personId).where('seq', '<', before).limit(limit),
    );
  }

  async randomSongIds(personId: string, limit: number): Promise<string[]> {
    const likes = this.#db.selectFrom('likes').select('songId').where('personId', '=', personId);
    return (await likes.orderBy(sql`random()`).limit(limit).execute()).map(({ songId }) => songId);
  }

  /** Resolves to whether anything changed, as `remove` does. */
  async add(person: PersonModel, songId: string): Promise<boolean> {
    const added = await this.#quotas.add('likes', person, (transaction) =>
      transaction
        .insertInto('likes')
        .values({ personId: person.id, songId })
        .onConflict((conflict) => conflict.doNothing())
        .returning('seq')
        .executeTakeFirst(),
    );
    return added !== undefined;
  }

  async remove({ id }: PersonModel, songId: string): Promise<boolean> {
    const like = this.#db.deleteFrom('likes').where('personId', '=', id).where('songId', '=', songId);
    return (await like.executeTakeFirst()).numDeletedRows > 0;
  }
}
