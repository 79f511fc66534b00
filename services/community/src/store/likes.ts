import { sql } from 'kysely';
import type { Like } from '../models.ts';
import { type PageOf, page, readPages } from './pages.ts';
import type { Db } from './tables.ts';

export interface LikeKey {
  personId: string;
  songId: string;
}

export class Likes {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async exist(keys: readonly LikeKey[]): Promise<boolean[]> {
    const { rows } = await sql<{ isLiked: boolean }>`
      select likes.song_id is not null as is_liked
      from unnest(${keys.map(({ personId }) => personId)}::uuid[], ${keys.map(({ songId }) => songId)}::text[])
        with ordinality as wanted (person_id, song_id, place)
      left join likes using (person_id, song_id)
      order by place`.execute(this.#db);
    return rows.map(({ isLiked }) => isLiked);
  }

  ofPeople(pages: readonly PageOf[]): Promise<Like[][]> {
    const likes = this.#db.selectFrom('likes').select(['songId', 'seq']).where('personId', '=', page.rowId);
    return readPages(this.#db, pages, likes.where('seq', '<', page.before).orderBy('seq', 'desc'));
  }

  async randomSongIds(personId: string, limit: number): Promise<string[]> {
    const likes = this.#db.selectFrom('likes').select('songId').where('personId', '=', personId);
    return (await likes.orderBy(sql`random()`).limit(limit).execute()).map(({ songId }) => songId);
  }

  async add(like: LikeKey): Promise<void> {
    await this.#db
      .insertInto('likes')
      .values(like)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async remove({ personId, songId }: LikeKey): Promise<void> {
    await this.#db.deleteFrom('likes').where('personId', '=', personId).where('songId', '=', songId).execute();
  }
}
