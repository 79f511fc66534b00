import { sql } from 'kysely';
import type { SongModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import { anyOf } from './matching.ts';
import type { Allowance, RateLimits } from './rate-limits.ts';
import type { Db, Tables } from './tables.ts';

const LISTENS_PER_CLIENT: Allowance = { name: 'listen', uses: 1, windowSeconds: 30 };

export interface SongTotals {
  songId: string;
  likes: number;
  listens: number;
}

export type Description = Tables['descriptions'];

/** What is kept once for each song: its counts and its description. */
export class Songs {
  readonly #db: Db;
  readonly #limits: RateLimits;

  constructor(db: Db, limits: RateLimits) {
    this.#db = db;
    this.#limits = limits;
  }

  totals(songIds: readonly string[]): Promise<SongTotals[]> {
    return this.#db.selectFrom('songTotals').selectAll().where('songId', '=', anyOf(songIds)).execute();
  }

  descriptions(songIds: readonly string[]): Promise<Description[]> {
    return this.#db.selectFrom('descriptions').selectAll().where('songId', '=', anyOf(songIds)).execute();
  }

  mostPlayed(limit: number): Promise<SongModel[]> {
    const played = this.#db.selectFrom('songTotals').select('songId as id').where('listens', '>', 0);
    return played.orderBy('listens', 'desc').orderBy('songId').limit(limit).execute();
  }

  /** Counts nothing if this listener's last listen to the song was too recent. */
  recordListen(songId: string, listener: string): Promise<void> {
    return this.#db.transaction().execute(async (transaction) => {
      if (!(await this.#limits.take(transaction, LISTENS_PER_CLIENT, `${listener} ${songId}`))) return;
      await transaction
        .insertInto('songTotals')
        .values({ songId, listens: 1 })
        .onConflict((conflict) => conflict.column('songId').doUpdateSet({ listens: sql`song_totals.listens + 1` }))
        .returning(publish(topics.listens(songId), sql.ref('listens')).as('published'))
        .execute();
    });
  }

  async describe(description: Description): Promise<void> {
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
