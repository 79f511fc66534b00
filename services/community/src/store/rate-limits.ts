import { createHmac } from 'node:crypto';
import { sql } from 'kysely';
import type { Db } from './tables.ts';
import { secondsFromNow } from './time.ts';

/** So many uses in any window of this length. */
export interface Allowance {
  name: string;
  uses: number;
  windowSeconds: number;
}

/** Sliding windows that every replica shares. Each method takes the transaction that it is part of. */
export class RateLimits {
  readonly #secret: string;

  constructor(secret: string) {
    this.#secret = secret;
  }

  /** Takes one use, or resolves to false if there is none left. The row's lock puts concurrent callers in line. */
  async take(db: Db, allowance: Allowance, holder: string): Promise<boolean> {
    const { uses, windowSeconds } = allowance;
    // The uses are in time order, so a binary search finds where the window starts.
    const recent = sql`rate_limits.uses[width_bucket(${secondsFromNow(-windowSeconds)}, rate_limits.uses) + 1:]`;
    const expiresAt = secondsFromNow(windowSeconds);
    const taken = await db
      .insertInto('rateLimits')
      .values({ key: this.#keyOf(allowance, holder), uses: sql`array[now()]`, expiresAt })
      .onConflict((conflict) =>
        conflict
          .column('key')
          .doUpdateSet({ uses: sql`${recent} || now()`, expiresAt })
          .where(sql`cardinality(${recent})`, '<', uses),
      )
      .returning('key')
      .executeTakeFirst();
    return taken !== undefined;
  }

  async giveBack(db: Db, allowance: Allowance, holder: string): Promise<void> {
    await db
      .updateTable('rateLimits')
      .set({ uses: sql`uses[:cardinality(uses) - 1]` })
      .where('key', '=', this.#keyOf(allowance, holder))
      .execute();
  }

  async secondsUntilNext(db: Db, allowance: Allowance, holder: string): Promise<number> {
    const wait = await db
      .selectFrom('rateLimits')
      .select(sql<number>`date_part('epoch', uses[1] - ${secondsFromNow(-allowance.windowSeconds)})`.as('seconds'))
      .where('key', '=', this.#keyOf(allowance, holder))
      .executeTakeFirst();
    return Math.min(Math.max(Math.ceil(wait?.seconds ?? 1), 1), allowance.windowSeconds);
  }

  /** Keyed, so that the table tells nobody which addresses were used. */
  #keyOf({ name }: Allowance, holder: string): Buffer {
    return createHmac('sha256', this.#secret).update(`${name}\n${holder}`).digest();
  }
}
