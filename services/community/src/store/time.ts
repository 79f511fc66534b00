import { type RawBuilder, sql } from 'kysely';

/** The database's clock decides every expiry, so that replicas agree. */
export const NOW: RawBuilder<Date> = sql`now()`;

export function secondsFromNow(seconds: number): RawBuilder<Date> {
  return sql`(now() + make_interval(secs => ${seconds}))`;
}
