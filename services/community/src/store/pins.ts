import { sql } from 'kysely';
import type { PinModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import { anyOf, containsText, searchKey } from './matching.ts';
import { type Page, type PageOf, page, readPages } from './pages.ts';
import type { Db } from './tables.ts';

type NewPin = Pick<PinModel, 'personId' | 'title' | 'link' | 'image' | 'songId'>;

export class Pins {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  byIds(ids: readonly string[]): Promise<PinModel[]> {
    return this.#db.selectFrom('pins').selectAll().where('id', '=', anyOf(ids)).execute();
  }

  newest({ limit, before }: Page, text?: string): Promise<PinModel[]> {
    const matches = this.#db.selectFrom('pins').selectAll().where(containsText(text));
    const unseen = before === undefined ? matches : matches.where('seq', '<', before);
    return unseen.orderBy('seq', 'desc').limit(limit).execute();
  }

  ofPeople(pages: readonly PageOf[]): Promise<PinModel[][]> {
    const pins = this.#db.selectFrom('pins').selectAll().where('personId', '=', page.rowId);
    return readPages(this.#db, pages, pins.orderBy('seq', 'desc'));
  }

  add(pin: NewPin): Promise<PinModel> {
    return this.#db
      .insertInto('pins')
      .values({ ...pin, searchKey: searchKey(pin.title) })
      .returningAll()
      .returning(publish(topics.pins, sql.ref('id')).as('published'))
      .executeTakeFirstOrThrow();
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('pins').where('id', '=', id).execute();
  }
}
