import { type Selectable, sql } from 'kysely';
import { ago, type Db, type Tables } from './tables.ts';

export type Gateway = Selectable<Tables['gateways']>;

export class Gateways {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Most polls change nothing, and write nothing. */
  async notePoll(gateway: Omit<Gateway, 'lastSeenAt'>): Promise<void> {
    const { supergraphHash } = gateway;
    await this.#db
      .insertInto('gateways')
      .values(gateway)
      .onConflict((on) =>
        on
          .columns(['ref', 'name'])
          .doUpdateSet({ supergraphHash, lastSeenAt: sql`now()` })
          .where((where) =>
            where('gateways.supergraphHash', 'is distinct from', supergraphHash).or(
              'gateways.lastSeenAt',
              '<',
              ago('10 seconds'),
            ),
          ),
      )
      .execute();
  }

  recent(ref: string): Promise<Gateway[]> {
    const query = this.#db.selectFrom('gateways').selectAll().where('ref', '=', ref);
    return query.where('lastSeenAt', '>', ago('5 minutes')).orderBy('name').execute();
  }
}
