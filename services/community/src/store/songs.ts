import { MAX_LIST_SIZE } from '@backline/service';
import { sql } from 'kysely';
import type { SongModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import type { Lookup, Lookups } from './lookups.ts';
import { isNotDeleted } from './matching.ts';
import type { Allowance, RateLimits } from './rate-limits.ts';
import type { Db, Tables } from './tables.ts';

const LISTENS_PER_CLIENT: Allowance = { name: 'listen', uses: 1, windowSeconds: 30 };

/**
 * For the `returning` clause of a listen: whether the song has entered the longest ranking that can be asked for, or
 * overtaken another in it. Songs with equal counts are ranked by id.
 */
const IS_RANK_CHANGED = sql<boolean>`(
  listens = 1
  or exists (select from song_totals other where other.listens > 0
    and other.listens = song_totals.listens - 1 and other.song_id < song_totals.song_id)
  or exists (select from song_totals other where other.listens > 0
    and other.listens = song_totals.listens and other.song_id > song_totals.song_id)
) and song_totals.listens >= coalesce((
  select listens from song_totals ranked where listens > 0 order by listens desc offset ${sql.lit(MAX_LIST_SIZE - 1)} limit 1
), 0)`;

/** What is kept once for each song: its listens and its description. */
export class Songs {
  readonly listens: Lookup<{ songId: string }, number>;
  readonly description: Lookup<{ songId: string }, string | null>;
  readonly describedBy: Lookup<{ personId: string; after: string; limit: number }, SongModel[]>;
  readonly mostPlayed: Lookup<{ limit: number }, SongModel[]>;
  readonly #db: Db;
  readonly #limits: RateLimits;

  constructor(db: Db, lookups: Lookups, limits: RateLimits) {
    this.#db = db;
    this.#limits = limits;
    this.listens = lookups.value(
      { songId: 'text' },
      ({ songId }) => sql<number>`coalesce((select listens from song_totals where song_id = ${songId}), 0)`,
    );
    this.description = lookups.value(
      { songId: 'text' },
      ({ songId }) =>
        sql<string | null>`(select text from descriptions where song_id = ${songId} and ${isNotDeleted()})`,
    );
    const described = db.selectFrom('descriptions').select('songId as id').orderBy('songId');
    this.describedBy = lookups.rows(
      { personId: 'uuid', after: 'text', limit: 'integer' },
      ({ personId, after, limit }) =>
        described.where('personId', '=', personId).where('songId', '>', after).limit(limit),
    );
    const played = db.selectFrom('songTotals').select('songId as id').where('listens', '>', sql.lit(0));
    this.mostPlayed = lookups.rows({ limit: 'integer' }, ({ limit }) =>
      played.orderBy('listens', 'desc').orderBy('songId').limit(limit),
    );
  }

  /** Counts nothing, and resolves to nothing, if this listener's last listen to the song was too recent. */
  recordListen(songId: string, listener: string): Promise<{ isRankChanged: boolean } | undefined> {
    return this.#db.transaction().execute(async (transaction) => {
      if (!(await this.#limits.take(transaction, LISTENS_PER_CLIENT, `${listener} ${songId}`))) return undefined;
      return transaction
        .insertInto('songTotals')
        .values({ songId, listens: 1 })
        .onConflict((conflict) => conflict.column('songId').doUpdateSet({ listens: sql`song_totals.listens + 1` }))
        .returning(publish(topics.listens(songId), sql.ref('listens')).as('published'))
        .returning(IS_RANK_CHANGED.as('isRankChanged'))
        .executeTakeFirst();
    });
  }

  async describe(description: Tables['descriptions']): Promise<void> {
    await this.#db
      .insertInto('descriptions')
      .values(description)
      .onConflict((conflict) => conflict.column('songId').doUpdateSet(description))
      .execute();
  }

  async removeDescription(songId: string): Promise<void> {
    await this.#db.deleteFrom('descriptions').where('songId', '=', songId).execute();
  }
}
