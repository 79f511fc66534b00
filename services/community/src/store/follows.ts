import { sql } from 'kysely';
import type { ArtistModel, PersonModel } from '../models.ts';
import type { Lookup, Lookups } from './lookups.ts';
import type { Quotas } from './quotas.ts';
import type { Db } from './tables.ts';

export class Follows {
  readonly exists: Lookup<{ personId: string; artistId: string }, boolean>;
  readonly count: Lookup<{ artistId: string }, number>;
  readonly ofPerson: Lookup<{ personId: string; limit: number }, ArtistModel[]>;
  readonly #db: Db;
  readonly #quotas: Quotas;

  constructor(db: Db, lookups: Lookups, quotas: Quotas) {
    this.#db = db;
    this.#quotas = quotas;
    this.exists = lookups.value(
      { personId: 'uuid', artistId: 'text' },
      ({ personId, artistId }) =>
        sql<boolean>`coalesce((select true from follows where person_id = ${personId} and artist_id = ${artistId}), false)`,
    );
    this.count = lookups.value(
      { artistId: 'text' },
      ({ artistId }) => sql<number>`coalesce((select followers from artist_totals where artist_id = ${artistId}), 0)`,
    );
    this.ofPerson = lookups.rows({ personId: 'uuid', limit: 'integer' }, ({ personId, limit }) =>
      db
        .selectFrom('follows')
        .select('artistId as id')
        .where('personId', '=', personId)
        .orderBy('seq', 'desc')
        .limit(limit),
    );
  }

  /** Resolves to whether anything changed, as `remove` does. */
  async add(person: PersonModel, artistId: string): Promise<boolean> {
    const added = await this.#quotas.add('follows', person, (transaction) =>
      transaction
        .insertInto('follows')
        .values({ personId: person.id, artistId })
        .onConflict((conflict) => conflict.doNothing())
        .returning('seq')
        .executeTakeFirst(),
    );
    return added !== undefined;
  }

  async remove({ id }: PersonModel, artistId: string): Promise<boolean> {
    const follow = this.#db.deleteFrom('follows').where('personId', '=', id).where('artistId', '=', artistId);
    return (await follow.executeTakeFirst()).numDeletedRows > 0;
  }
}
