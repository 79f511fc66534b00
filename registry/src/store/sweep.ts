import { type RawBuilder, sql } from 'kysely';
import { ago, type Db, SCHEMA } from './tables.ts';
import { HOURS_KEPT } from './usage-reader.ts';

const BATCH = 2000;

/** Removes what has expired, a little at a time. Replicas may do so at once. */
export async function sweep(db: Db, usageDays: number): Promise<void> {
  const expired: [table: string, condition: RawBuilder<unknown>][] = [
    ['counts', sql`span = 'hour' and start < ${ago(`${HOURS_KEPT + 1} hours`)}`],
    ['counts', sql`span = 'day' and start < ${ago(`${usageDays + 1} days`)}`],
    ['records', sql`last_used_at < ${ago(`${usageDays} days`)}`],
    ['gateways', sql`last_seen_at < ${ago('1 hour')}`],
    ['checks', sql`created_at < ${ago('90 days')} and id not in (select check_id from registry.publications)`],
  ];
  for (const [name, condition] of expired) {
    const table = sql.id(SCHEMA, name);
    const some = sql`array(select ctid from ${table} where ${condition} limit ${BATCH} for update skip locked)`;
    while ((await sql`delete from ${table} where ctid = any(${some})`.execute(db)).numAffectedRows) {}
  }
}
