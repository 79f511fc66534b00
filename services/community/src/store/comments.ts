import { sql } from 'kysely';
import type { CommentModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import { anyOf } from './matching.ts';
import { type PageOf, page, readPages } from './pages.ts';
import type { Db } from './tables.ts';

export class Comments {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  byIds(ids: readonly string[]): Promise<CommentModel[]> {
    return this.#db.selectFrom('comments').selectAll().where('id', '=', anyOf(ids)).execute();
  }

  ofSongs(pages: readonly PageOf[]): Promise<CommentModel[][]> {
    const comments = this.#db.selectFrom('comments').selectAll().where('songId', '=', page.songId);
    return readPages(this.#db, pages, comments.where('seq', '<', page.before).orderBy('seq', 'desc'));
  }

  async add(comment: Pick<CommentModel, 'personId' | 'songId' | 'text'>): Promise<void> {
    await this.#db
      .insertInto('comments')
      .values(comment)
      .returning(publish(topics.comments(comment.songId), sql.ref('id')).as('published'))
      .execute();
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('comments').where('id', '=', id).execute();
  }
}
