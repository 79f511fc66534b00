import type { ClientOperation } from '@backline/checks';
import { type RawBuilder, sql } from 'kysely';
import { LATENCY_BUCKETS, noLatency } from '../usage/latency.ts';
import type { Counts } from '../usage/report.ts';
import { containing, type Db, type Span } from './tables.ts';

/** Longer periods are counted in whole days. */
export const HOURS_KEPT = 48;
export const HOUR_MS = 3_600_000;

export interface Filter {
  ref: string;
  hours: number;
  client?: string | null | undefined;
  operation?: string | null | undefined;
}

export interface ClientStats extends Counts {
  name: string;
  versions: string[];
  lastUsedAt: Date;
}

export interface OperationStats extends Counts {
  id: string;
  name: string;
  signature: string;
  clients: string[];
  lastUsedAt: Date;
}

const ORDERS = {
  REQUESTS: sql`sum(requests)`,
  ERRORS: sql`sum(errors)`,
  SLOWEST: sql`sum(total_ms) / sum(requests)`,
  TOTAL_TIME: sql`sum(total_ms)`,
};

export interface Ranking {
  order: keyof typeof ORDERS;
  search?: string | null | undefined;
  first: number;
}

const NO_COUNTS: Counts = { requests: 0, errors: 0, cacheHits: 0, ...noLatency() };
const BUCKET_SUMS = Array.from({ length: LATENCY_BUCKETS }, (_, index) => `sum(latency[${index + 1}])`);
const COUNTS = sql.raw(`
  sum(requests) as requests, sum(errors) as errors, sum(cache_hits) as cache_hits, sum(total_ms) as total_ms,
  array[${BUCKET_SUMS.join(', ')}]::float8[] as latency, max(counts.last_used_at) as last_used_at`);

const spanOf = (hours: number): Span => (hours <= HOURS_KEPT ? 'hour' : 'day');
const hoursAgo = (hours: number): Date => new Date(Date.now() - hours * HOUR_MS);

/** A field's record repeats requests that are counted in another, so figures leave it out. */
function matching({ ref, hours, client, operation }: Filter): RawBuilder<unknown> {
  return sql`
    registry.records join registry.counts on record_id = id
    where ref = ${ref} and kind = 'reported' and span = ${spanOf(hours)} and counts.last_used_at >= ${hoursAgo(hours)}
    ${typeof client === 'string' ? sql`and client = ${client}` : sql``}
    ${operation ? sql`and operation_id = ${operation}` : sql``}`;
}

export class UsageReader {
  /** How far back usage goes. */
  readonly hoursKnown: number;
  readonly #db: Db;

  constructor(db: Db, days: number) {
    this.hoursKnown = days * 24;
    this.#db = db;
  }

  /** Every operation that was sent in the last `hours`, with who sent it. */
  async operationsSent(ref: string, hours: number): Promise<ClientOperation[]> {
    type Row = Omit<ClientOperation, 'uses'> & { client: string; version: string; requests: number; lastUsedAt: Date };
    const { rows } = await sql<Row>`
      select operation_id as id, kind, name, text, client, version, records.last_used_at, (
        select coalesce(sum(requests), 0) from registry.counts
        where record_id = records.id and counts.last_used_at >= ${hoursAgo(hours)}
          and span = case when kind = 'field' then 'day' else ${spanOf(hours)} end
      ) as requests
      from registry.records where ref = ${ref} and last_used_at >= ${hoursAgo(hours)}`.execute(this.#db);
    const operations = new Map<string, ClientOperation>();
    for (const { id, kind, name, text, client, version, requests, lastUsedAt } of rows) {
      const operation = operations.get(id) ?? { id, kind, name, text, uses: [] };
      operation.uses.push({ client, version, requests, lastUsedAt: lastUsedAt.toISOString().replace(/\.\d+/, '') });
      operations.set(id, operation);
    }
    return [...operations.values()];
  }

  async total(filter: Filter): Promise<Counts> {
    const { rows } = await sql<Counts>`select ${COUNTS} from ${matching(filter)} group by ref`.execute(this.#db);
    return rows[0] ?? NO_COUNTS;
  }

  async timeline(filter: Filter): Promise<(Counts & { start: Date })[]> {
    const query = sql<Counts & { start: Date }>`select start, ${COUNTS} from ${matching(filter)} group by start`;
    const found = new Map((await query.execute(this.#db)).rows.map((row) => [row.start.getTime(), row]));
    const step = spanOf(filter.hours) === 'hour' ? HOUR_MS : 24 * HOUR_MS;
    const points = [];
    for (let time = Math.floor(hoursAgo(filter.hours).getTime() / step) * step; time <= Date.now(); time += step) {
      points.push(found.get(time) ?? { ...NO_COUNTS, start: new Date(time) });
    }
    return points;
  }

  async clients(filter: Filter): Promise<ClientStats[]> {
    const query = sql<ClientStats>`
      select client as name, (array_remove(array_agg(distinct version), ''))[:50] as versions, ${COUNTS}
      from ${matching(filter)} group by client order by sum(requests) desc, client`;
    return (await query.execute(this.#db)).rows;
  }

  async operations(filter: Filter, { order, search, first }: Ranking): Promise<OperationStats[]> {
    // Histograms are slow to add up, so the page is chosen first.
    const query = sql<OperationStats>`
      with page as (
        select operation_id from ${matching(filter)} and name ilike ${containing(search ?? '')}
        group by operation_id order by ${ORDERS[order]} desc, operation_id limit ${first}
      )
      select operation_id as id, min(name) as name, min(text) as signature, array_agg(distinct client) as clients, ${COUNTS}
      from ${matching(filter)} and operation_id in (select operation_id from page)
      group by operation_id order by ${ORDERS[order]} desc, operation_id`;
    return (await query.execute(this.#db)).rows;
  }
}
