import { hash } from 'node:crypto';
import type { ClientOperation } from '@backline/checks';
import { addLatency, noLatency } from './latency.ts';
import type { Counts, Entry } from './report.ts';

const OTHER_CLIENTS = '(other clients)';
const OTHER_OPERATIONS = { kind: 'reported', name: '(other operations)', text: '{__typename}' } as const;
/** The records that a client may have even when others have filled the variant. */
const ASSURED_RECORDS = 100;

export interface RoomSettings {
  REGISTRY_MAX_CLIENTS: number;
  REGISTRY_MAX_OPERATIONS: number;
}

interface Identity extends Pick<ClientOperation, 'kind' | 'name' | 'text'> {
  client: string;
  version: string;
}

export interface UsageRecord extends Identity, Counts {
  id: string;
  operationId: string;
}

/** What a variant holds already. */
export interface Occupancy {
  /** Those among the report's records that exist. */
  ids: ReadonlySet<string>;
  recordsByClient: Map<string, number>;
  /** The names of client keys, for which there is always room. */
  keyNames: ReadonlySet<string>;
  isField(coordinate: string): boolean;
}

const digest = (...parts: string[]): string => hash('sha256', JSON.stringify(parts)).slice(0, 32);

function identify(ref: string, identity: Identity): Omit<UsageRecord, keyof Counts> {
  const { kind, name, text, client, version } = identity;
  const operationId = digest(name, text);
  return { id: digest(ref, operationId, client, version), operationId, kind, name, text, client, version };
}

/** The record that an entry goes in if there is room. */
export function ownRecordOf(ref: string, entry: Entry): Omit<UsageRecord, keyof Counts> {
  return identify(ref, { ...entry, kind: 'reported', text: entry.signature ?? '' });
}

/**
 * Sorts a report's entries into records. Any client can invent names and operations, so records are limited, and none
 * is ever pushed out. An entry that finds no room is counted under each field that it used: the schema bounds those,
 * and a check still knows that they are in use.
 */
export function findRoom(
  ref: string,
  entries: readonly Entry[],
  occupancy: Occupancy,
  settings: RoomSettings,
): UsageRecord[] {
  const { ids, recordsByClient, keyNames, isField } = occupancy;
  const { REGISTRY_MAX_CLIENTS: mostClients, REGISTRY_MAX_OPERATIONS: mostRecords } = settings;
  const records = new Map<string, UsageRecord>();
  let total = [...recordsByClient.values()].reduce((sum, count) => sum + count, 0);

  function add(identity: Omit<UsageRecord, keyof Counts>, entry: Entry): void {
    const record = records.get(identity.id) ?? { ...identity, requests: 0, errors: 0, cacheHits: 0, ...noLatency() };
    records.set(identity.id, record);
    for (const count of ['requests', 'errors', 'cacheHits'] as const) record[count] += entry[count];
    if (record.kind === 'field') record.latency = [];
    else addLatency(record, entry);
  }

  function makeRoom({ client, signature }: Entry): boolean {
    if (!recordsByClient.has(client) && recordsByClient.size >= mostClients && !keyNames.has(client)) return false;
    const own = recordsByClient.get(client) ?? 0;
    const hasRoom = own < Math.min(ASSURED_RECORDS, mostRecords / 2) || (own < mostRecords / 2 && total < mostRecords);
    const taken = Number(hasRoom && signature !== undefined);
    recordsByClient.set(client, own + taken);
    total += taken;
    return taken > 0;
  }

  for (const entry of entries.toSorted((a, b) => b.requests - a.requests)) {
    const own = ownRecordOf(ref, entry);
    if (ids.has(own.id) || records.has(own.id) || makeRoom(entry)) {
      add(own, entry);
      continue;
    }
    const rest = {
      ...OTHER_OPERATIONS,
      client: recordsByClient.has(entry.client) ? entry.client : OTHER_CLIENTS,
      version: '',
    };
    add(identify(ref, rest), entry);
    for (const text of entry.fields().filter(isField)) add(identify(ref, { ...rest, kind: 'field', text }), entry);
  }
  return [...records.values()];
}
