import { PublicError } from '@backline/service';
import { type Selectable, sql } from 'kysely';
import { containing, type Db, inBatches, isUuid, type Tables } from './tables.ts';

export type Safelisted = Selectable<Tables['safelisted']>;
export type Listing = Pick<Safelisted, 'id' | 'clientName' | 'name' | 'body'>;

export interface SafelistChange {
  revision: number;
  added: number;
  identical: number;
  updated: number;
  unaffected: number;
}

const keyOf = ({ id, clientName }: Listing): string => JSON.stringify([id, clientName]);

export class Safelists {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  all(ref: string, db: Db = this.#db): Promise<Listing[]> {
    return db
      .selectFrom('safelisted')
      .select(['id', 'clientName', 'name', 'body'])
      .where('ref', '=', ref)
      .orderBy('id')
      .execute();
  }

  /** Undefined once the safelist that the token named has changed. */
  async withToken(token: string): Promise<Listing[] | undefined> {
    if (!isUuid(token)) return undefined;
    const variant = await this.#db
      .selectFrom('variants')
      .select('ref')
      .where('safelistToken', '=', token)
      .executeTakeFirst();
    return variant && this.all(variant.ref);
  }

  search(ref: string, { search, first }: { search?: string | null; first: number }): Promise<Safelisted[]> {
    let query = this.#db.selectFrom('safelisted').selectAll().where('ref', '=', ref);
    if (search) query = query.where((where) => where('name', 'ilike', containing(search)).or('id', '=', search));
    return query.orderBy('name').orderBy('id').limit(first).execute();
  }

  async sizeOf(ref: string): Promise<number> {
    const query = this.#db.selectFrom('safelisted').select(({ fn }) => fn.countAll<number>().as('size'));
    return (await query.where('ref', '=', ref).executeTakeFirstOrThrow()).size;
  }

  /** Adds all or none. Clients send an id in place of its text, so an id never gets another. */
  add(ref: string, listings: readonly Listing[], author: string): Promise<SafelistChange> {
    return this.#db.transaction().execute(async (tx) => {
      const variant = tx.selectFrom('variants').select('safelistRevision').where('ref', '=', ref).forNoKeyUpdate();
      const { safelistRevision } = await variant.executeTakeFirstOrThrow();
      const old = new Map((await this.all(ref, tx)).map((listing) => [keyOf(listing), listing]));
      const bodies = new Map([...old.values()].map(({ id, body }) => [id, body]));
      for (const { id, name, body } of listings) {
        if ((bodies.get(id) ?? body) !== body) {
          throw new PublicError(
            'BAD_USER_INPUT',
            `${name} has the id ${id}, which stands for another text. Give it a new one.`,
          );
        }
        bodies.set(id, body);
      }

      const given = [...new Map(listings.map((listing) => [keyOf(listing), listing])).values()];
      const changed = given.filter((listing) => old.get(keyOf(listing))?.name !== listing.name);
      for (const batch of inBatches(changed)) {
        await tx
          .insertInto('safelisted')
          .values(batch.map((listing) => ({ ...listing, ref, author })))
          .onConflict((on) => on.columns(['ref', 'id', 'clientName']).doUpdateSet({ name: sql`excluded.name` }))
          .execute();
      }
      const added = changed.filter((listing) => !old.has(keyOf(listing))).length;
      return {
        revision: changed.length > 0 ? await this.#renew(tx, ref) : safelistRevision,
        added,
        updated: changed.length - added,
        identical: given.length - changed.length,
        unaffected: old.size + added - given.length,
      };
    });
  }

  remove(ref: string, ids: readonly string[]): Promise<number> {
    return this.#db.transaction().execute(async (tx) => {
      await this.#renew(tx, ref);
      const removal = tx.deleteFrom('safelisted').where('ref', '=', ref).where('id', '=', sql<string>`any(${ids})`);
      return Number((await removal.executeTakeFirstOrThrow()).numDeletedRows);
    });
  }

  async #renew(tx: Db, ref: string): Promise<number> {
    const { safelistRevision } = await tx
      .updateTable('variants')
      .set({ safelistRevision: sql`safelist_revision + 1`, safelistToken: sql`default` })
      .where('ref', '=', ref)
      .returning('safelistRevision')
      .executeTakeFirstOrThrow();
    return safelistRevision;
  }
}
