import { sql } from 'kysely';
import type { PersonModel, PinModel } from '../models.ts';
import { publish, topics } from './live-events.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import { containsText, isNotDeleted, searchKey } from './matching.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

type NewPin = Pick<PinModel, 'title' | 'link' | 'image' | 'songId'>;

export class Pins {
  readonly byId: Lookup<string, PinModel | undefined>;
  readonly newest: Lookup<Page, PinModel[]>;
  readonly ofPerson: Lookup<{ personId: string; limit: number }, PinModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    const pins = db.selectFrom('pins').selectAll().where(isNotDeleted()).orderBy('seq', 'desc');
    this.byId = lookups.rowById((id) => pins.where('id', '=', id));
    this.newest = lookups.rows(PAGE, ({ before, limit }) => pins.where('seq', '<', before).limit(limit));
    this.ofPerson = lookups.rows({ personId: 'uuid', limit: 'integer' }, ({ personId, limit }) =>
      pins.where('personId', '=', personId).limit(limit),
    );
  }

  search(limit: number, text: string | undefined): Promise<PinModel[]> {
    const matches = this.#db.selectFrom('pins').selectAll().where(containsText(text)).where(isNotDeleted());
    return matches.orderBy('seq', 'desc').limit(limit).execute();
  }

  add(author: PersonModel, pin: NewPin): Promise<PinModel> {
    return this.#quotas.add('pins', author, (admission) =>
      this.#db
        .insertInto('pins')
        .values({ ...pin, personId: author.id, searchKey: searchKey(pin.title) })
        .returningAll()
        .returning(admission)
        .returning(publish(topics.pins, sql.ref('id')).as('published'))
        .executeTakeFirstOrThrow(),
    );
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('pins').where('id', '=', id).execute();
  }
}
