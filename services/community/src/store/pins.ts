import { sql } from 'kysely';
import type { PersonModel, PinModel } from '../models.ts';
import { found } from './errors.ts';
import { publish, topics } from './live-events.ts';
import { type Lookup, type Lookups, PAGE, type Page } from './lookups.ts';
import { containsText, isNotDeleted, searchKey } from './matching.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

type NewPin = Pick<PinModel, 'id' | 'title' | 'link' | 'image' | 'songId'>;

export class Pins {
  readonly byId: Lookup<string, PinModel | undefined>;
  readonly newest: Lookup<Page, PinModel[]>;
  readonly ofPerson: Lookup<Page & { personId: string }, PinModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    const pins = db.selectFrom('pins').selectAll().where(isNotDeleted()).orderBy('seq', 'desc');
    this.byId = lookups.rowById((id) => pins.where('id', '=', id));
    this.newest = lookups.rows(PAGE, ({ before, limit }) => pins.where('seq', '<', before).limit(limit));
    this.ofPerson = lookups.rows({ personId: 'uuid', ...PAGE }, ({ personId, before, limit }) =>
      pins.where('personId', '=', personId).where('seq', '<', before).limit(limit),
    );
  }

  search(limit: number, text: string | undefined): Promise<PinModel[]> {
    const matches = this.#db.selectFrom('pins').selectAll().where(containsText(text)).where(isNotDeleted());
    return matches.orderBy('seq', 'desc').limit(limit).execute();
  }

  /** If the id is taken, this is a repeat, and it resolves to what the first call made. */
  async add(author: PersonModel, pin: NewPin): Promise<PinModel> {
    const added = await this.#quotas.add('pins', author, (admission) =>
      this.#db
        .insertInto('pins')
        .values({ ...pin, personId: author.id, searchKey: searchKey(pin.title) })
        .onConflict((conflict) => conflict.doNothing())
        .returningAll()
        .returning(admission)
        .returning(publish(topics.pins, sql.ref('id')).as('published'))
        .executeTakeFirst(),
    );
    return added ?? found(await this.byId(pin.id), 'pin');
  }

  async delete(id: string): Promise<void> {
    await this.#db.deleteFrom('pins').where('id', '=', id).execute();
  }
}
