import { sql } from 'kysely';
import type { PersonModel, SongTagModel, TagModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { isNotDeleted } from './matching.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

/** The votes for the tag in hand. */
const VOTES = sql`tags where tags.song_id = ranked.song_id and tags.key = ranked.key`;
const IS_DELETION_PENDING = sql`exists (select from pending_deletions)`;

/** Leaves out a tag that only deleted accounts set. With no deletion pending, it reads no vote. */
const HAS_VOTE = sql<boolean>`(not ${IS_DELETION_PENDING} or (select true from ${VOTES} and ${isNotDeleted()} limit 1))`;

/** How many such tags a read steps over at most. A deleted account may have left any number on one song. */
const SPARE_ROWS = sql`case when ${IS_DELETION_PENDING} then 1000 else 0 end`;

/** The database folds case and spacing, with the `fold_tag` of its migrations. */
export class Tags {
  readonly ofSong: Lookup<{ songId: string; limit: number; viewerId: string | null }, TagModel[]>;
  readonly ofPerson: Lookup<{ personId: string; songId: string; key: string; limit: number }, SongTagModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    const inOrder = db
      .selectFrom('tagTotals')
      .selectAll()
      .orderBy('isImportant', 'desc')
      .orderBy('people', 'desc')
      .orderBy('value');
    this.ofSong = lookups.rows({ songId: 'text', limit: 'integer', viewerId: 'uuid?' }, ({ songId, limit, viewerId }) =>
      db
        .selectFrom(inOrder.where('songId', '=', songId).limit(sql<number>`${limit} + ${SPARE_ROWS}`).as('ranked'))
        .select(['value', 'isImportant'])
        .select(sql<boolean>`coalesce((select true from ${VOTES} and person_id = ${viewerId}), false)`.as('isMine'))
        .where(HAS_VOTE)
        .limit(limit),
    );
    // `offset 0` has the planner start from the person's rows. It might otherwise walk everyone's, which are in this order.
    this.ofPerson = lookups.rows(
      { personId: 'uuid', songId: 'text', key: 'text', limit: 'integer' },
      ({ personId, songId, key, limit }) => sql<SongTagModel>`(
        select * from (select song_id, key, value from tags where person_id = ${personId} offset 0) as theirs
        where (song_id, key) > (${songId}, ${key}) order by song_id, key limit ${limit})`,
    );
  }

  /** Resolves to whether anything changed, as `remove` does. */
  async add(person: PersonModel, songId: string, value: string): Promise<boolean> {
    const added = await this.#quotas.add('tags', person, (admission) =>
      this.#db
        .insertInto('tags')
        .values({ songId, value, personId: person.id, byAdmin: person.isAdmin })
        .onConflict((conflict) => conflict.doNothing())
        .returning(admission)
        .executeTakeFirst(),
    );
    return added !== undefined;
  }

  /** An admin removes everyone's, and anyone else their own. */
  async remove(person: PersonModel, songId: string, value: string): Promise<boolean> {
    const key = sql<string>`fold_tag(${value})`;
    const everyones = this.#db.deleteFrom('tags').where('songId', '=', songId).where('key', '=', key);
    const votes = person.isAdmin ? everyones : everyones.where('personId', '=', person.id);
    return (await votes.executeTakeFirst()).numDeletedRows > 0;
  }
}
