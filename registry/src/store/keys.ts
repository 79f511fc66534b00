import { hash, randomBytes } from 'node:crypto';
import { PublicError } from '@backline/service';
import { type Insertable, type Selectable, sql } from 'kysely';
import type { Db, Role, Tables } from './tables.ts';

export type Key = Selectable<Tables['keys']>;
export type NewKey = Omit<Insertable<Tables['keys']>, 'hash' | 'revokedAt'>;

export interface KeySettings {
  REGISTRY_ADMIN_KEY: string;
  REGISTRY_GATEWAY_KEY?: string | undefined;
}

/** The names of the keys that the settings give. */
const FIRST_KEYS = { ADMIN: 'first-admin', GATEWAY: 'first-gateway' } satisfies Partial<Record<Role, string>>;

/** Our keys are long and random, so a fast hash is enough, and gateways can afford it on every request. */
const hashOf = (secret: string): string => hash('sha256', secret);

export class Keys {
  readonly #db: Db;
  readonly #settings: KeySettings;
  #installed: Promise<void> | undefined;

  constructor(db: Db, settings: KeySettings) {
    this.#db = db;
    this.#settings = settings;
  }

  /** Undefined for a key that is unknown or revoked. */
  async find(secret: string): Promise<Key | undefined> {
    // Not at the start, since the database may be down then.
    this.#installed ??= this.#installFirstKeys().catch((error: unknown) => {
      this.#installed = undefined;
      throw error;
    });
    await this.#installed;
    return this.#active().where('hash', '=', hashOf(secret)).executeTakeFirst();
  }

  all(): Promise<Key[]> {
    return this.#db.selectFrom('keys').selectAll().orderBy(sql`revoked_at nulls first`).orderBy('name').execute();
  }

  ofClients(): Promise<Key[]> {
    return this.#active().where('role', '=', 'CLIENT').orderBy('name').execute();
  }

  async create(fields: NewKey, graph: string): Promise<{ secret: string; key: Key }> {
    // Apollo's tools expect the first form. The second can go in an app without passing for one of those.
    const secret = `${fields.role === 'CLIENT' ? 'client' : 'service'}:${graph}:${randomBytes(24).toString('hex')}`;
    const insert = this.#db.insertInto('keys').values({ ...fields, hash: hashOf(secret) });
    const isReserved = Object.values(FIRST_KEYS).includes(fields.name);
    const key =
      !isReserved &&
      (await insert
        .onConflict((on) => on.doNothing())
        .returningAll()
        .executeTakeFirst());
    if (key) return { secret, key };
    throw new PublicError(
      'BAD_USER_INPUT',
      `The name ${fields.name} is taken. Choose another, or revoke that key first.`,
    );
  }

  revoke(name: string): Promise<Key> {
    return this.#db.transaction().execute(async (tx) => {
      const active = tx.selectFrom('keys').select('name').where('revokedAt', 'is', null);
      // Locked, or two admins could revoke each other at once.
      const admins = await active.where('role', '=', 'ADMIN').orderBy('name').forUpdate().execute();
      if (admins.length === 1 && admins[0]?.name === name) {
        throw new PublicError('BAD_USER_INPUT', `${name} is the last admin key. Create another before you revoke it.`);
      }
      const update = tx.updateTable('keys').set({ revokedAt: sql`now()` }).where('revokedAt', 'is', null);
      const key = await update.where('name', '=', name).returningAll().executeTakeFirst();
      if (key) return key;
      throw new PublicError('NOT_FOUND', `No key in use is named ${name}.`);
    });
  }

  #active() {
    return this.#db.selectFrom('keys').selectAll().where('revokedAt', 'is', null);
  }

  /** A new value of a setting replaces the old one. A value that has been revoked stays so. */
  async #installFirstKeys(): Promise<void> {
    for (const role of ['ADMIN', 'GATEWAY'] as const) {
      const secret = this.#settings[`REGISTRY_${role}_KEY`];
      if (secret === undefined) continue;
      const key = { name: FIRST_KEYS[role], role, hash: hashOf(secret) };
      const old = this.#db.deleteFrom('keys').where('name', '=', key.name).where('revokedAt', 'is', null);
      await old.where('hash', '<>', key.hash).execute();
      await this.#db
        .insertInto('keys')
        .values(key)
        .onConflict((on) => on.doNothing())
        .execute();
    }
  }
}
