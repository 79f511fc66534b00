import type { PersonModel, TagModel } from '../models.ts';
import { type PageOf, page, readPages } from './pages.ts';
import type { Db } from './tables.ts';

export class Tags {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  ofSongs(pages: readonly PageOf[]): Promise<TagModel[][]> {
    const tags = this.#db.selectFrom('tagTotals').select(['value', 'isImportant']).where('songId', '=', page.songId);
    return readPages(this.#db, pages, tags.orderBy('isImportant', 'desc').orderBy('people', 'desc').orderBy('value'));
  }

  async add(songId: string, value: string, person: PersonModel): Promise<void> {
    await this.#db
      .insertInto('tags')
      .values({ songId, value, personId: person.id, byAdmin: person.isAdmin })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  /** An admin removes everyone's, and anyone else their own. */
  async remove(songId: string, value: string, person: PersonModel): Promise<void> {
    const everyones = this.#db.deleteFrom('tags').where('songId', '=', songId).where('value', '=', value);
    await (person.isAdmin ? everyones : everyones.where('personId', '=', person.id)).execute();
  }
}
