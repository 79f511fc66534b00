import { Kind, parse } from 'graphql';
import { sql } from 'kysely';
import type { UsageReport } from '../usage/report.ts';
import { findRoom, type Occupancy, ownRecordOf, type RoomSettings, type UsageRecord } from '../usage/room.ts';
import { type Db, inBatches } from './tables.ts';

export interface UsageSettings extends RoomSettings {
  REGISTRY_USAGE_DAYS: number;
}

const LARGEST_INTEGER = 2 ** 31 - 1;

function fieldsIn(supergraph: string): Set<string> {
  const types = parse(supergraph, { noLocation: true }).definitions.filter(
    (node) => node.kind === Kind.OBJECT_TYPE_DEFINITION || node.kind === Kind.INTERFACE_TYPE_DEFINITION,
  );
  return new Set(types.flatMap(({ name, fields = [] }) => fields.map((field) => `${name.value}.${field.name.value}`)));
}

async function occupancyOf(tx: Db, { ref, entries }: UsageReport): Promise<Occupancy> {
  const wanted = [...new Set(entries.map((entry) => ownRecordOf(ref, entry).id))];
  const found = await tx
    .selectFrom('records')
    .select('id')
    .where('id', '=', sql<string>`any(${wanted}::uuid[])`)
    .execute();
  const ids = new Set(found.map(({ id }) => id.replaceAll('-', '')));
  // The usual report has nothing new.
  if (ids.size === wanted.length) return { ids, recordsByClient: new Map(), keyNames: new Set(), isField: () => false };

  const clients = await tx
    .selectFrom('records')
    .select(({ fn }) => ['client', fn.countAll<number>().as('records')])
    .where((where) => where.and({ ref, kind: 'reported' }))
    .groupBy('client')
    .execute();
  const keys = await tx.selectFrom('keys').select('name').where('role', '=', 'CLIENT').execute();
  const { supergraph } = await tx
    .selectFrom('variants')
    .select('supergraph')
    .where('ref', '=', ref)
    .executeTakeFirstOrThrow();
  let fields: Set<string> | undefined;
  return {
    ids,
    recordsByClient: new Map(clients.map(({ client, records }) => [client, records])),
    keyNames: new Set(keys.map(({ name }) => name)),
    isField(coordinate) {
      fields ??= fieldsIn(supergraph);
      return fields.has(coordinate);
    },
  };
}

/** Each count goes to its hour and to its day, so nothing needs rolling up later: old hours are only deleted. */
async function insert(tx: Db, { ref, endTime }: UsageReport, records: readonly UsageRecord[]): Promise<void> {
  const rows = records.map((record) => ({
    ...record,
    latency: record.latency.map((count) => Math.min(count, LARGEST_INTEGER)),
  }));
  await sql`
    with given as (
      select * from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as given (
        id uuid, kind text, "operationId" text, name text, text text, client text, version text,
        requests float8, errors float8, "cacheHits" float8, "totalMs" float8, latency integer[]
      )
    ), kept as (
      insert into registry.records as old (id, ref, kind, operation_id, name, text, client, version, last_used_at)
      select id, ${ref}, kind, "operationId", name, text, client, version, ${endTime}::timestamptz from given
      on conflict (id) do update set last_used_at = greatest(old.last_used_at, excluded.last_used_at)
    )
    insert into registry.counts as old (record_id, span, start, requests, errors, cache_hits, total_ms, latency, last_used_at)
    select id, span, date_trunc(span, ${endTime}::timestamptz, 'UTC'), requests, errors, "cacheHits", "totalMs", latency, ${endTime}::timestamptz
    from given, unnest(array['hour', 'day']) as span
    where span = 'day' or kind <> 'field'
    on conflict (record_id, span, start) do update set
      requests = old.requests + excluded.requests,
      errors = old.errors + excluded.errors,
      cache_hits = old.cache_hits + excluded.cache_hits,
      total_ms = old.total_ms + excluded.total_ms,
      latency = array(select least(a::bigint + b, ${sql.lit(LARGEST_INTEGER)}) from unnest(old.latency, excluded.latency) as pair (a, b)),
      last_used_at = greatest(old.last_used_at, excluded.last_used_at)
  `.execute(tx);
}

export class UsageWriter {
  readonly #db: Db;
  readonly #settings: UsageSettings;
  #last: Promise<unknown> = Promise.resolve();

  constructor(db: Db, settings: UsageSettings) {
    this.#db = db;
    this.#settings = settings;
  }

  /** Stores a report whole, or not at all. Reports queue here, where they hold no connection that a poll needs. */
  add(report: UsageReport): Promise<void> {
    const added = this.#last.then(() => this.#write(report));
    this.#last = added.catch(() => {});
    return added;
  }

  async #write(report: UsageReport): Promise<void> {
    const { ref, entries, endTime } = report;
    if (entries.length === 0 || Date.now() - endTime.getTime() > this.#settings.REGISTRY_USAGE_DAYS * 86_400_000)
      return;
    await this.#db.transaction().execute(async (tx) => {
      // Replicas take turns, or each would find the same room.
      await sql`select pg_advisory_xact_lock(hashtext('registry usage'), hashtext(${ref}))`.execute(tx);
      const records = findRoom(ref, entries, await occupancyOf(tx, report), this.#settings);
      for (const batch of inBatches(records)) await insert(tx, report, batch);
    });
  }
}
