import { PublicError } from '@backline/service';
import { sql } from 'kysely';
import type { PersonModel } from '../models.ts';
import { accountSuspended, tokenRefused } from './errors.ts';
import type { Db } from './tables.ts';

const QUOTAS = {
  pins: { setting: 'MAX_PINS_PER_PERSON', things: 'pins' },
  comments: { setting: 'MAX_COMMENTS_PER_PERSON', things: 'comments' },
  tags: { setting: 'MAX_TAGS_PER_PERSON', things: 'tags' },
  likes: { setting: 'MAX_LIKES_PER_PERSON', things: 'liked songs' },
  playlists: { setting: 'MAX_PLAYLISTS_PER_PERSON', things: 'playlists' },
  follows: { setting: 'MAX_FOLLOWS_PER_PERSON', things: 'followed artists' },
} as const;

type Table = keyof typeof QUOTAS;

export type QuotaSettings = Record<(typeof QUOTAS)[Table]['setting'], number>;

/** How many rows of each kind one person may have. */
export class Quotas {
  readonly #db: Db;
  readonly #settings: QuotaSettings;

  constructor(db: Db, settings: QuotaSettings) {
    this.#db = db;
    this.#settings = settings;
  }

  /**
   * Runs `insert` in a transaction that holds the author's row, which puts their writes in line with each other, with a
   * suspension and with the account's deletion. An insert that adds nothing resolves to `undefined`, and is never refused.
   */
  add<Row>(table: Table, author: PersonModel, insert: (transaction: Db) => Promise<Row>): Promise<Row> {
    const { setting, things } = QUOTAS[table];
    const most = this.#settings[setting];
    return this.#db.transaction().execute(async (transaction) => {
      await this.#lock(transaction, author);
      const last = transaction.selectFrom(table).select(sql.lit(1).as('found')).where('personId', '=', author.id);
      const isFull = await last
        .offset(most - 1)
        .limit(1)
        .executeTakeFirst();
      const row = await insert(transaction);
      if (!isFull || row === undefined) return row;
      const message = `You have reached the limit of ${most.toLocaleString('en')} ${things}. Remove some to add more.`;
      throw new PublicError('RATE_LIMITED', message, { limit: setting });
    });
  }

  /** A deleted account's row has lost its address. */
  async #lock(transaction: Db, { id, email }: PersonModel): Promise<void> {
    const account = transaction
      .selectFrom('people')
      .select('isSuspended')
      .where('id', '=', id)
      .where('email', '=', email);
    const row = await account.forNoKeyUpdate().executeTakeFirst();
    if (!row) throw tokenRefused();
    if (row.isSuspended) throw accountSuspended();
  }
}
